package org.wfalearn.internal;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.wfalearn.api.Automaton;
import org.wfalearn.api.algebra.Weights;
import org.wfalearn.api.run.Checkpoint;
import org.wfalearn.api.spi.Comparison;
import org.wfalearn.api.spi.ExactEquivalence;
import org.wfalearn.api.spi.Field;
import org.wfalearn.api.spi.Semiring;
import org.wfalearn.api.spi.Side;
import org.wfalearn.api.spi.Solver;
import org.wfalearn.api.spi.SolverFactory;
import org.wfalearn.api.spi.Spans;

/** Compares automata over an exact field or a finite semiring by its operations alone. */
public final class GenericEquivalence {
  /** The pairs of state vectors that are kept where no dimension bounds them: a second's work. */
  private static final int MOST_GENERATORS = 5_000;

  /** The same where a pair is only looked up, not solved for. */
  private static final int MOST_PAIRS = 100_000;

  private GenericEquivalence() {}

  /** What compares a semiring's automata: itself, or this method if it is an exact field. */
  public static <W> Optional<ExactEquivalence<W>> of(Semiring<W> semiring) {
    if (semiring instanceof ExactEquivalence<W> own) {
      return Optional.of(own);
    }
    return semiring instanceof Field<W> field && field.hasExactArithmetic()
        ? Optional.of(new ComparingField<>(field))
        : Optional.empty();
  }

  /**
   * Follows words breadth first, but none whose pair of state vectors is a combination of earlier
   * pairs: in any semiring, what follows it is right if what follows them is.
   */
  public static <W> Comparison between(
      Automaton<W> left, Automaton<W> right, Checkpoint checkpoint) {
    return ProductSearch.compare(left, right, Object::equals, checkpoint)
        .orElseGet(() -> byVectors(left, right, checkpoint));
  }

  private static <W> Comparison byVectors(
      Automaton<W> left, Automaton<W> right, Checkpoint checkpoint) {
    Semiring<W> semiring = left.semiring();
    boolean isField = semiring instanceof Field<W>;
    Optional<Solver<W>> span =
        SolverFactory.generic(semiring)
            .filter(solvers -> isField || semiring.isIdempotent())
            .map(solvers -> solvers.create(Side.ROWS, 0));
    int most = isField ? Integer.MAX_VALUE : span.isPresent() ? MOST_GENERATORS : MOST_PAIRS;
    Set<List<W>> kept = new HashSet<>();
    BiPredicate<Weights<W>, Weights<W>> isNew =
        (a, b) -> {
          List<W> pair = Stream.concat(a.toList().stream(), b.toList().stream()).toList();
          Weights<W> vector = semiring.algebra().vectorOf(pair);
          if (kept.size() >= most
              || kept.contains(pair)
              || span.flatMap(s -> s.solve(vector)).isPresent()) {
            return false;
          }
          span.ifPresent(s -> s.add(vector));
          return kept.add(pair);
        };
    Comparison found = Spans.compare(left, right, isNew, checkpoint);
    return found instanceof Comparison.Equal && kept.size() >= most
        ? new Comparison.Undecided(
            "the search has reached its limit of " + most + " pairs of state vectors")
        : found;
  }
}
