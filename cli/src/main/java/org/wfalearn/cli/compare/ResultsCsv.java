package org.wfalearn.cli.compare;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.dataformat.csv.CsvFactory;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.wfalearn.formats.AtomicFile;

/** Writes results.csv: one row a run, in the order of the experiment file. */
final class ResultsCsv {
  private static final Pattern FORMULA =
      Pattern.compile("[\\s\\p{Z}\\p{Cf}]*[=+\\-@＝＋－＠].*|[\\t\\r].*", Pattern.DOTALL);

  private ResultsCsv() {}

  static void write(List<Row> rows, Store store) {
    AtomicFile.write(
        store.table(),
        out -> {
          JsonGenerator csv = new CsvFactory().createGenerator(out);
          line(
              csv,
              List.of("target", "group", "learner", "seed"),
              Measure::label,
              "model",
              "targetFile");
          for (Row row : rows) {
            Trial trial = row.trial();
            line(
                csv,
                List.of(
                    inert(trial.subject().name()),
                    inert(trial.subject().group()),
                    inert(trial.learner()),
                    trial.seed()),
                measure -> inert(row.result().text(measure)),
                row.result().text(Measure.STATES).isEmpty()
                    ? ""
                    : inFolder(store, store.model(trial)),
                trial
                    .subject()
                    .random()
                    .map(random -> inFolder(store, store.target(random)))
                    .orElse(""));
          }
          csv.flush();
        });
  }

  /**
   * Text that a spreadsheet would take for a formula gets an apostrophe before it; also after a
   * semicolon, tab or line end, where one that splits at those would start a cell.
   */
  static String inert(String text) {
    return (FORMULA.matcher(text).matches() ? "'" + text : text)
        .replaceAll("(?<=[;\\t\\r\\n])(?=[ \"]*[=+\\-@])", "'");
  }

  private static String inFolder(Store store, Path file) {
    return store.folder().relativize(file).toString();
  }

  private static void line(
      JsonGenerator csv, List<String> first, Function<Measure, String> measures, String... last)
      throws IOException {
    csv.writeStartArray();
    for (String cell :
        Stream.of(first.stream(), Stream.of(Measure.values()).map(measures), Stream.of(last))
            .flatMap(s -> s)
            .toList()) {
      csv.writeString(cell);
    }
    csv.writeEndArray();
  }
}
