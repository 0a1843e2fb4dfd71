package org.wfalearn.cli.report;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.wfalearn.api.Automaton;
import org.wfalearn.api.Text;
import org.wfalearn.api.run.LearningResult;
import org.wfalearn.api.run.Score;
import org.wfalearn.api.run.TableExcerpt;

/**
 * The page about one learning run.
 *
 * @param <W> the type of weights
 * @param target what was learned, for the heading
 * @param result what the run produced
 * @param validation the model's score on words that learning never saw, if there were any
 * @param settings the run's settings by name, in the order in which to show them
 */
public record RunReport<W>(
    String target,
    LearningResult<W> result,
    Optional<Score> validation,
    Map<String, String> settings) {

  /** The page, ready to be written. */
  public Page page() {
    Notation<W> notation = new Notation<>(result.model().semiring());
    Page page =
        new Page("Model of " + target + " over " + result.model().semiring().name())
            .verdict(
                result.status().isSuccess(),
                headline(),
                Html.paragraph(sentence(result.reason())),
                validated())
            .figures(figures())
            .section("The automaton", automaton())
            .section("Progress", ProgressCharts.of(result.rounds()))
            .section("Predictions", new Predictions<>(result.sample(), notation).html());
    result.table().ifPresent(table -> page.section("Observation table", table(table, notation)));
    DataTable chosen = new DataTable().textColumns(2);
    settings.forEach((name, value) -> chosen.row(name, value));
    return page.section("Settings", chosen.html());
  }

  private String headline() {
    return switch (result.status()) {
      case PROVED -> "Proved: the model is exactly right.";
      case TESTED -> "Tested: the model passed its tests. It may still be wrong on other words.";
      case STOPPED -> "Stopped before a model passed its tests. This is the best one so far.";
      case STALLED ->
          "Stalled: the algorithm could not correct a word that it gets wrong. This is the best model so far.";
    };
  }

  private static String sentence(String reason) {
    return "Reason: " + reason + (reason.endsWith(".") ? "" : ".");
  }

  private Html validated() {
    return validation
        .map(
            score ->
                Html.paragraph(
                    String.format(
                        Locale.ROOT,
                        "On the %,d validation words, the root mean square error is %s and the"
                            + " largest %s; %s%% are within the tolerance.",
                        score.words(),
                        Text.number(score.rmse()),
                        Text.number(score.maxError()),
                        Text.number(Math.floor(score.withinTolerance() * 1000 + 1e-9) / 10))))
        .orElse(Html.EMPTY);
  }

  private Map<String, String> figures() {
    Map<String, String> figures = new LinkedHashMap<>();
    count(figures, result.model().states(), "state", "states");
    count(figures, result.queries().membership(), "membership query", "membership queries");
    count(figures, result.queries().tests(), "test query", "test queries");
    count(figures, result.queries().equivalence(), "equivalence query", "equivalence queries");
    figures.put("seconds", Text.number(result.time().toMillis() / 1000.0));
    figures.put("algorithm", result.algorithm());
    return figures;
  }

  private static void count(Map<String, String> figures, long count, String one, String many) {
    figures.put(count == 1 ? one : many, Notation.count(count));
  }

  private Html automaton() {
    Automaton<W> model = result.model();
    if (model.states() == 0) {
      return Html.paragraph(
          "The model has no states: every word weighs "
              + model.semiring().format(model.semiring().zero())
              + ".");
    }
    Html key =
        Html.note(
            "An arrow is labelled symbol / weight. A state shows the weights of starting and of ending in it.");
    return Drawing.of(model)
        .map(drawing -> Html.join(key, drawing))
        .orElseGet(() -> new HeatMaps<>(model).html());
  }

  private Html table(TableExcerpt<W> table, Notation<W> notation) {
    String size =
        Text.count(table.prefixCount(), "row")
            + " and "
            + Text.count(table.suffixCount(), "column");
    if (!table.isWhole()) {
      return Html.paragraph("With " + size + ", the table is too large to show.");
    }
    DataTable cells =
        new DataTable(
            Stream.concat(Stream.of(Html.EMPTY), table.suffixes().stream().map(Notation::code))
                .toList());
    for (int row = 0; row < table.prefixes().size(); row++) {
      cells.row(
          Stream.concat(
                  Stream.of(Notation.code(table.prefixes().get(row))),
                  table.cells().get(row).stream().map(notation::cell))
              .toList());
    }
    return Html.join(
        Html.note(
            size
                + ". A cell is the black box's weight for the row's word followed by the column's; ε is the empty word."),
        cells.html());
  }
}
