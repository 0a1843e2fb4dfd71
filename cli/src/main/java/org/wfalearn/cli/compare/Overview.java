package org.wfalearn.cli.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import org.apache.commons.lang3.StringUtils;
import org.wfalearn.api.Numerals;
import org.wfalearn.api.Text;

/** The results summed up for each group of targets and learner: counts of runs, and medians. */
final class Overview {
  static final List<String> HEADINGS =
      List.of(
          "Targets",
          "Learner",
          "Runs",
          "Proved",
          "Tested",
          "Stopped",
          "Stalled",
          "Failed",
          "Unfaithful",
          "States",
          "Membership",
          "Tests",
          "Equivalence",
          "Ratio",
          "Seconds",
          "RMSE",
          "Right");
  static final String LEGEND =
      "Up to Unfaithful: numbers of runs. From States on: medians. Ratio: membership queries for each"
          + " equivalence query. RMSE and Right: on the validation words.";

  private Overview() {}

  static List<List<String>> lines(List<Row> rows) {
    Map<List<String>, List<Measurement>> cells = new LinkedHashMap<>();
    for (Row row : rows) {
      List<String> key = List.of(row.trial().subject().group(), row.trial().learner());
      cells.computeIfAbsent(key, k -> new ArrayList<>()).add(row.result());
    }
    List<List<String>> lines = new ArrayList<>();
    cells.forEach((key, results) -> lines.add(line(key, results)));
    return lines;
  }

  /** The table, aligned for a terminal. */
  static String text(List<Row> rows) {
    List<List<String>> lines = new ArrayList<>(List.of(HEADINGS));
    lines(rows)
        .forEach(line -> lines.add(line.stream().map(cell -> Text.abbreviate(cell, 60)).toList()));
    int[] widths = new int[HEADINGS.size()];
    Arrays.setAll(
        widths,
        column -> lines.stream().mapToInt(line -> line.get(column).length()).max().orElse(0));
    StringBuilder text = new StringBuilder();
    for (List<String> line : lines) {
      for (int column = 0; column < widths.length; column++) {
        String cell = line.get(column);
        text.append(column == 0 ? "" : "  ")
            .append(
                column < 2
                    ? StringUtils.rightPad(cell, widths[column])
                    : StringUtils.leftPad(cell, widths[column]));
      }
      text.append('\n');
    }
    return text.append('\n').append(LEGEND).append('\n').toString();
  }

  private static List<String> line(List<String> labels, List<Measurement> results) {
    List<String> line = new ArrayList<>(labels);
    line.add(Integer.toString(results.size()));
    for (String status : List.of("proved", "tested", "stopped", "stalled", Measurement.FAILED)) {
      line.add(Long.toString(results.stream().filter(result -> result.is(status)).count()));
    }
    line.add(
        Long.toString(
            results.stream().filter(result -> result.number(Measure.UNFAITHFUL) > 0).count()));
    for (Measure count :
        List.of(Measure.STATES, Measure.MEMBERSHIP, Measure.TESTS, Measure.EQUIVALENCE)) {
      line.add(median(results, result -> result.number(count), Numerals::format));
    }
    line.add(
        median(
            results,
            result -> result.number(Measure.MEMBERSHIP) / result.number(Measure.EQUIVALENCE),
            Text::number));
    line.add(median(results, result -> result.number(Measure.SECONDS), Text::number));
    line.add(median(results, result -> result.number(Measure.RMSE), Text::number));
    line.add(
        median(
            results,
            result -> result.number(Measure.WITHIN),
            share -> Text.number(Math.floor(1000 * share + 1e-9) / 10) + "%"));
    return line;
  }

  private static String median(
      List<Measurement> results,
      ToDoubleFunction<Measurement> measure,
      DoubleFunction<String> format) {
    double[] values =
        results.stream()
            .mapToDouble(measure)
            .filter(value -> !Double.isNaN(value))
            .sorted()
            .toArray();
    return values.length == 0
        ? "-"
        : format.apply((values[(values.length - 1) / 2] + values[values.length / 2]) / 2);
  }
}
