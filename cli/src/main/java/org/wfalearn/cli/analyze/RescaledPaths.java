package org.wfalearn.cli.analyze;

import java.util.List;
import java.util.Optional;
import org.wfalearn.api.Automaton;
import org.wfalearn.api.Word;
import org.wfalearn.api.algebra.Matrix;
import org.wfalearn.api.spi.PathAnalysis.Growth;
import org.wfalearn.api.spi.PathAnalysis.Route;
import org.wfalearn.api.spi.RescaledMaxPlus;
import org.wfalearn.api.spi.Semiring;
import org.wfalearn.maxplus.MaxPlus;

/** The best paths of a model that is max-plus on another scale, with weights on its own scale. */
final class RescaledPaths {
  private RescaledPaths() {}

  /** What {@link Findings#of} gives. The growth rate is the weight that a symbol multiplies by. */
  static Findings<Double> findings(
      Automaton<?> given, RescaledMaxPlus scale, Optional<Integer> length, Optional<Word> word) {
    Automaton<Double> model = given.as(scale).orElseThrow();
    Findings<Double> found =
        Findings.onOwnScale(model.map(MaxPlus.INSTANCE, scale::toMaxPlus), length, word);
    return new Findings<>(
        model,
        found.structure(),
        found.growth().map(growth -> rescaled(growth, model, scale)),
        found.extreme().map(answer -> rescaled(answer, model)),
        found.explanation().map(answer -> rescaled(answer, model)));
  }

  private static Growth<Double> rescaled(
      Growth<Double> growth, Automaton<Double> model, RescaledMaxPlus scale) {
    List<Integer> states = growth.states();
    Double weight = scale.one();
    for (int i = 0; i < states.size(); i++) {
      Matrix<Double> arcs = model.transitions(growth.cycle().letter(i));
      weight = scale.times(weight, arcs.get(states.get(i), states.get((i + 1) % states.size())));
    }
    return new Growth<>(scale.fromMaxPlus(growth.rate()), growth.cycle(), states, weight);
  }

  /** A weight is multiplied out anew, since converting it back would round it. */
  private static <Q> Findings.Answer<Q, Double> rescaled(
      Findings.Answer<Q, Double> answer, Automaton<Double> model) {
    Semiring<Double> semiring = model.semiring();
    return new Findings.Answer<>(
        answer.question(),
        answer
            .route()
            .map(
                route ->
                    new Route<>(
                        route.word(),
                        route.states(),
                        Findings.terms(model, route).stream()
                            .reduce(semiring.one(), semiring::times))));
  }
}
