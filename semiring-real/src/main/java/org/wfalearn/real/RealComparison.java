package org.wfalearn.real;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.wfalearn.api.Automaton;
import org.wfalearn.api.algebra.Weights;
import org.wfalearn.api.run.Checkpoint;
import org.wfalearn.api.spi.Comparison;
import org.wfalearn.api.spi.Solver;
import org.wfalearn.api.spi.Spans;
import org.wfalearn.internal.ProductSearch;

/** Looks for a word on which two real automata differ by more than rounding explains. */
final class RealComparison {
  private RealComparison() {}

  static Comparison of(Automaton<Double> left, Automaton<Double> right, Checkpoint checkpoint) {
    Map<List<Boolean>, Directions> byZeros = new HashMap<>();
    // What cancellation leaves in one automaton where the other has nothing would pass for a
    // direction of both, and hide a true one; so such words are compared only among themselves.
    BiPredicate<Weights<Double>, Weights<Double>> isNew =
        (first, second) ->
            byZeros
                .computeIfAbsent(List.of(isZero(first), isZero(second)), key -> new Directions())
                .add(first.toList(), second.toList());
    Spans.Difference<Double> beyondRounding =
        (word, a, b) -> {
          double excess = Math.abs(a - b) - Rounding.of(Math.max(Math.abs(a), Math.abs(b)));
          return excess > 0
              && excess > Rounding.inModel(left, word) + Rounding.inModel(right, word);
        };
    BiPredicate<Double, Double> same =
        (a, b) -> Math.abs(a - b) <= Rounding.of(Math.max(Math.abs(a), Math.abs(b)));
    return ProductSearch.compare(left, right, same, checkpoint)
        .filter(
            found ->
                !(found instanceof Comparison.Different d)
                    || beyondRounding.test(
                        d.word(), left.weightOf(d.word()), right.weightOf(d.word())))
        .or(
            () ->
                Spans.shortestDifference(left, right, isNew, beyondRounding, checkpoint)
                    .map(Comparison.Different::new))
        .filter(Comparison.Different.class::isInstance)
        .orElseGet(
            () ->
                new Comparison.Undecided(
                    "no word was found to differ by more than rounding error, but rounded"
                        + " arithmetic proves nothing; --semiring rational compares exactly"));
  }

  private static boolean isZero(Weights<Double> vector) {
    return vector.toList().stream().allMatch(Reals.INSTANCE::isZero);
  }

  /** Pairs of state vectors. Each is also looked at alone, as it may be lost beside the other. */
  private record Directions(Seen left, Seen right, Seen both) {
    Directions() {
      this(new Seen(), new Seen(), new Seen());
    }

    boolean add(List<Double> first, List<Double> second) {
      boolean newOnLeft = left.add(first);
      boolean newOnRight = right.add(second);
      return both.add(Stream.concat(first.stream(), second.stream()).toList())
          || newOnLeft
          || newOnRight;
    }
  }

  /** The directions of some vectors. */
  private static final class Seen {
    private final Solver<Double> solver = new OrthogonalSolver(0);
    private int count;

    /** Includes a vector, and returns whether its direction is new. */
    boolean add(List<Double> vector) {
      double largest = vector.stream().mapToDouble(Math::abs).max().orElse(0);
      if (count == vector.size() || largest == 0 || !Double.isFinite(largest)) {
        return false;
      }
      Weights<Double> direction =
          Reals.INSTANCE.algebra().vectorOf(vector.stream().map(x -> x / largest).toList());
      if (solver.equation(direction).residual() == 0) {
        return false;
      }
      solver.add(direction);
      count++;
      return true;
    }
  }
}
