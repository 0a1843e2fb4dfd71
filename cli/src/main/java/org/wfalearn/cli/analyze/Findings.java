package org.wfalearn.cli.analyze;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.wfalearn.api.Automaton;
import org.wfalearn.api.InvalidInputException;
import org.wfalearn.api.Structure;
import org.wfalearn.api.Word;
import org.wfalearn.api.spi.PathAnalysis;
import org.wfalearn.api.spi.PathAnalysis.Growth;
import org.wfalearn.api.spi.PathAnalysis.Route;
import org.wfalearn.api.spi.RescaledMaxPlus;

/**
 * What {@code analyze} found.
 *
 * @param model the model
 * @param structure its size
 * @param growth empty if the model has no useful cycle, or its semiring no best paths
 * @param extreme the best word of the length that was asked for
 * @param explanation the path of the word that was asked for
 */
record Findings<W>(
    Automaton<W> model,
    Structure structure,
    Optional<Growth<W>> growth,
    Optional<Answer<Integer, W>> extreme,
    Optional<Answer<Word, W>> explanation) {

  /** A length or a word, and its best path if it has any. */
  record Answer<Q, W>(Q question, Optional<Route<W>> route) {}

  static Findings<?> of(Automaton<?> model, Optional<Integer> length, Optional<Word> word) {
    if (!(model.semiring() instanceof PathAnalysis)
        && model.semiring() instanceof RescaledMaxPlus scale) {
      return RescaledPaths.findings(model, scale, length, word);
    }
    return onOwnScale(model, length, word);
  }

  static <W> Findings<W> onOwnScale(
      Automaton<W> model, Optional<Integer> length, Optional<Word> word) {
    Structure structure = Structure.of(model);
    if (model.semiring() instanceof PathAnalysis<W> paths) {
      return new Findings<>(
          model,
          structure,
          paths.growth(model),
          length.map(symbols -> new Answer<>(symbols, paths.bestOfLength(model, symbols))),
          word.map(asked -> new Answer<>(asked, paths.explain(model, asked))));
    }
    if (length.isPresent() || word.isPresent()) {
      throw new InvalidInputException(
          (length.isPresent() ? "--length" : "--word")
              + " needs a semiring with best paths, such as max-plus or min-plus, not "
              + model.semiring().name());
    }
    return new Findings<>(model, structure, Optional.empty(), Optional.empty(), Optional.empty());
  }

  boolean hasBestPaths() {
    return model.semiring() instanceof PathAnalysis || model.semiring() instanceof RescaledMaxPlus;
  }

  /** The weight of a best path, or the semiring's zero if there is none. */
  String weight(Optional<Route<W>> route) {
    return model.semiring().format(route.map(Route::weight).orElse(model.semiring().zero()));
  }

  /** The weights along a path: the initial one, each arc's, and the final one. */
  List<W> terms(Route<W> route) {
    return terms(model, route);
  }

  static <W> List<W> terms(Automaton<W> model, Route<W> route) {
    List<Integer> states = route.states();
    List<W> terms = new ArrayList<>(List.of(model.initialWeights().get(states.get(0))));
    for (int i = 0; i < route.word().length(); i++) {
      terms.add(model.transitions(route.word().letter(i)).get(states.get(i), states.get(i + 1)));
    }
    terms.add(model.finalWeights().get(states.get(states.size() - 1)));
    return terms;
  }
}
