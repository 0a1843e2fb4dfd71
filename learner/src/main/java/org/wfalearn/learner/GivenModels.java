package org.wfalearn.learner;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.wfalearn.api.Alphabet;
import org.wfalearn.api.Automaton;
import org.wfalearn.api.InvalidInputException;
import org.wfalearn.api.algebra.Matrix;
import org.wfalearn.api.run.LearningRun;
import org.wfalearn.api.run.Outcome;
import org.wfalearn.api.run.Verdict;
import org.wfalearn.api.spi.Semiring;

/** The models that a user gives to check, or to begin from. */
final class GivenModels {
  private GivenModels() {}

  /** Types do not tell max-plus from min-plus, and a matrix computes in its own semiring. */
  static <W> Automaton<W> requireIn(Semiring<W> semiring, Automaton<W> model) {
    return model
        .as(semiring)
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "the model is over "
                        + model.semiring().name()
                        + ", but the answers are over "
                        + semiring.name()));
  }

  /** The model over another alphabet, with no arcs for the symbols that it lacks. */
  static <W> Automaton<W> extendedTo(Alphabet alphabet, Automaton<W> model) {
    Matrix<W> noArcs =
        Automaton.builder(model.semiring(), Alphabet.of("any"), model.states())
            .build()
            .transitions(0);
    Set<String> old = Set.copyOf(model.alphabet().symbols());
    List<Matrix<W>> arcs =
        alphabet.symbols().stream()
            .map(
                symbol ->
                    old.contains(symbol)
                        ? model.transitions(model.alphabet().letter(symbol))
                        : noArcs)
            .toList();
    return Automaton.of(
        model.semiring(), alphabet, model.initialWeights(), arcs, model.finalWeights());
  }

  /** The run's old model, if it has one within the budget and that passes a round of tests. */
  static <W> Optional<Outcome<W>> testStart(LearningRun<W> run) {
    return run.start()
        .filter(model -> model.states() <= run.budget().states())
        .flatMap(
            model ->
                Optional.of(run.test(model))
                    .filter(Verdict::accepted)
                    .map(verdict -> Outcome.accepted(model, verdict)));
  }
}
