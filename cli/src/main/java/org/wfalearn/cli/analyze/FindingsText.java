package org.wfalearn.cli.analyze;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.wfalearn.api.Numerals;
import org.wfalearn.api.Text;
import org.wfalearn.api.Word;
import org.wfalearn.api.spi.PathAnalysis.Growth;
import org.wfalearn.api.spi.PathAnalysis.Route;
import org.wfalearn.api.spi.Semiring;
import org.wfalearn.cli.terminal.Terminal;

/** What {@code analyze} prints for people. */
final class FindingsText<W> {
  private final Findings<W> findings;
  private final Semiring<W> semiring;
  private final StringBuilder text = new StringBuilder();

  FindingsText(Findings<W> findings) {
    this.findings = findings;
    this.semiring = findings.model().semiring();
    line("semiring", semiring.name());
    line("symbols", findings.model().alphabet().size() + ": " + findings.model().alphabet());
    line(
        "states",
        findings.structure().states() + " (" + findings.structure().usefulStates() + " useful)");
    line("arcs", Long.toString(findings.structure().arcs()));
    if (findings.hasBestPaths()) {
      findings
          .growth()
          .ifPresentOrElse(
              this::growth,
              () -> line("growth rate", "none: only finitely many words have a weight"));
    }
    findings.extreme().ifPresent(this::extreme);
    findings.explanation().ifPresent(this::explanation);
  }

  private void growth(Growth<W> growth) {
    line("growth rate", Numerals.format(growth.rate()) + " per symbol");
    line("critical cycle", show(growth.cycle()));
    String states =
        Stream.concat(growth.states().stream(), Stream.of(growth.states().get(0)))
            .map(String::valueOf)
            .collect(Collectors.joining(" -> "));
    line("", "weight " + semiring.format(growth.weight()) + ", through states " + states);
  }

  private void extreme(Findings.Answer<Integer, W> answer) {
    text.append('\n');
    line("length", answer.question().toString());
    line(
        "extreme word",
        answer
            .route()
            .map(route -> show(route.word()))
            .orElse("none: no word of this length has a weight"));
    line("weight", findings.weight(answer.route()));
  }

  private void explanation(Findings.Answer<Word, W> answer) {
    text.append('\n');
    line("word", show(answer.question()));
    line("weight", findings.weight(answer.route()));
    answer.route().ifPresentOrElse(this::path, () -> line("path", "none"));
  }

  private void path(Route<W> route) {
    List<W> terms = findings.terms(route);
    List<List<String>> rows = new ArrayList<>(List.of(List.of("step", "state", "weight", "total")));
    W total = semiring.one();
    int end = terms.size() - 1;
    for (int i = 0; i <= end; i++) {
      total = semiring.times(total, terms.get(i));
      rows.add(
          List.of(
              i == 0
                  ? "(start)"
                  : i == end ? "(end)" : Text.abbreviate(route.word().symbol(i - 1), 60),
              route.states().get(Math.min(i, end - 1)).toString(),
              semiring.format(terms.get(i)),
              semiring.format(total)));
    }
    int[] widths = new int[rows.get(0).size()];
    Arrays.setAll(
        widths, column -> rows.stream().mapToInt(row -> row.get(column).length()).max().orElse(0));
    for (int i = 0; i < rows.size(); i++) {
      StringBuilder row = new StringBuilder(StringUtils.rightPad(rows.get(i).get(0), widths[0]));
      for (int column = 1; column < widths.length; column++) {
        row.append(StringUtils.leftPad(rows.get(i).get(column), widths[column] + 2));
      }
      line(i == 0 ? "path" : "", row.toString());
    }
  }

  private static String show(Word word) {
    return Text.abbreviate(Terminal.show(word), Integer.MAX_VALUE);
  }

  private void line(String label, String value) {
    text.append(StringUtils.rightPad(label, 16)).append(value).append('\n');
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
