package org.wfalearn.maxplus.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.wfalearn.api.Automaton;
import org.wfalearn.api.Word;
import org.wfalearn.api.algebra.Matrix;
import org.wfalearn.api.algebra.Weights;
import org.wfalearn.api.spi.PathAnalysis.Route;
import org.wfalearn.api.spi.Semiring;

/**
 * The best path through a sequence of matrices, by Viterbi's algorithm. The forward pass keeps one
 * vector in about every square root of the length, and the way back recomputes the rest.
 */
final class BestPath<W> {
  private final Automaton<W> automaton;
  private final Semiring<W> semiring;
  private final int length;
  private final IntFunction<Matrix<W>> steps;

  BestPath(Automaton<W> automaton, int length, IntFunction<Matrix<W>> steps) {
    this.automaton = automaton;
    this.semiring = automaton.semiring();
    this.length = length;
    this.steps = steps;
  }

  /** The path, under the word that {@code label} gives to its states; empty if there is none. */
  Optional<Route<W>> find(Function<List<Integer>, Word> label) {
    int block = (int) Math.sqrt(length) + 1;
    List<Weights<W>> kept = new ArrayList<>();
    Weights<W> current = automaton.initialWeights();
    for (int step = 0; step < length; step++) {
      if (step % block == 0) {
        kept.add(current);
      }
      current = steps.apply(step).combineRows(current);
    }
    W weight = semiring.algebra().dot(current, automaton.finalWeights());
    if (semiring.isZero(weight)) {
      return Optional.empty();
    }
    int[] states = new int[length + 1];
    states[length] = best(current, automaton.finalWeights()::get);
    for (int i = kept.size() - 1; i >= 0; i--) {
      traceBack(kept.get(i), i * block, Math.min(length, (i + 1) * block), states);
    }
    List<Integer> path = Arrays.stream(states).boxed().toList();
    return Optional.of(new Route<>(label.apply(path), path, weight));
  }

  /** Fills in the states from {@code start} up to {@code end}, whose state is known. */
  private void traceBack(Weights<W> atStart, int start, int end, int[] states) {
    List<Weights<W>> vectors = new ArrayList<>(List.of(atStart));
    for (int step = start; step < end - 1; step++) {
      vectors.add(steps.apply(step).combineRows(vectors.get(step - start)));
    }
    for (int step = end - 1; step >= start; step--) {
      Matrix<W> matrix = steps.apply(step);
      int next = states[step + 1];
      states[step] = best(vectors.get(step - start), state -> matrix.get(state, next));
    }
  }

  /** The first state with the best product of its weight so far and its weight onward. */
  private int best(Weights<W> soFar, IntFunction<W> onward) {
    W best = semiring.zero();
    int winner = -1;
    for (int state = 0; state < soFar.size(); state++) {
      W reached = soFar.get(state);
      if (!semiring.isZero(reached)) {
        W sum = semiring.plus(best, semiring.times(reached, onward.apply(state)));
        if (!sum.equals(best)) {
          best = sum;
          winner = state;
        }
      }
    }
    return winner;
  }
}
