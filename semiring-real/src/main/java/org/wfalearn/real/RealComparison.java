package org.wfalearn.real;

import java.util.function.BiPredicate;
import org.wfalearn.api.Automaton;
import org.wfalearn.api.algebra.WeightBuffer;
import org.wfalearn.api.algebra.Weights;
import org.wfalearn.api.run.Checkpoint;
import org.wfalearn.api.spi.Comparison;
import org.wfalearn.api.spi.Solver;
import org.wfalearn.api.spi.Spans;

/** Looks for a word on which two real automata differ by more than rounding explains. */
final class RealComparison {
  private RealComparison() {}

  static Comparison of(Automaton<Double> left, Automaton<Double> right, Checkpoint checkpoint) {
    Solver<Double> seen = new OrthogonalSolver(0);
    int[] room = {left.states() + right.states()};
    BiPredicate<Weights<Double>, Weights<Double>> isNew =
        (first, second) -> {
          WeightBuffer<Double> joint = Reals.INSTANCE.algebra().copyOf(first);
          second.toList().forEach(joint::add);
          boolean follow =
              room[0] > 0
                  && joint.toList().stream().allMatch(Double::isFinite)
                  && seen.equation(joint).residual() > 0;
          if (follow) {
            room[0]--;
            seen.add(joint);
          }
          return follow;
        };
    Spans.Difference<Double> beyondRounding =
        (word, a, b) -> {
          double excess = Math.abs(a - b) - Rounding.of(Math.max(Math.abs(a), Math.abs(b)));
          return excess > 0
              && excess > Rounding.inModel(left, word) + Rounding.inModel(right, word);
        };
    return Spans.shortestDifference(left, right, isNew, beyondRounding, checkpoint)
        .<Comparison>map(Comparison.Different::new)
        .orElseGet(
            () ->
                new Comparison.Undecided(
                    "no word was found to differ by more than rounding error, but rounded"
                        + " arithmetic proves nothing; --semiring rational compares exactly"));
  }
}
