package org.wfalearn.api.spi;

import java.util.Optional;
import org.wfalearn.api.algebra.Weights;

/**
 * Decides whether a vector is a linear combination of the generators that it was given. It is
 * stateful, and may keep whatever it has worked out.
 *
 * <p>Vectors are live: a solver may keep them, and must not change them. Their owner only ever
 * appends entries, to all of them alike, and then calls {@link #coordinatesAdded}. So at every
 * other call all generators and targets have one size, which is at least 1.
 *
 * @param <W> the type of weights
 */
public interface Solver<W> {
  /** Adds a generator. It may be zero, or a combination of the earlier ones. */
  void add(Weights<W> generator);

  /** Coefficients, one for each generator in order, that give the target; empty if none do. */
  Optional<Weights<W>> solve(Weights<W> target);

  /** Tells the solver that all vectors have grown. */
  default void coordinatesAdded() {}

  /**
   * A question about one target that will be put again as generators and coordinates are added.
   * Override it to keep work between the calls, or to rank the targets.
   */
  default Equation equation(Weights<W> target) {
    return () -> solve(target).isPresent() ? 0 : 1;
  }

  /**
   * Whether several threads may call {@link #solve} and {@link Equation#residual} for different
   * targets, as long as nothing is being added.
   */
  default boolean isConcurrent() {
    return false;
  }

  /** The standing question of whether one target is a combination of the generators. */
  @FunctionalInterface
  interface Equation {
    /**
     * 0 if {@link Solver#solve} succeeds now, otherwise how far the target is from that, up to 1.
     * The table takes the target with the largest residual as its next generator, and the oldest
     * among equals.
     */
    double residual();
  }
}
