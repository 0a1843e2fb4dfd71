package org.wfalearn.api.spi;

import org.wfalearn.api.Automaton;
import org.wfalearn.api.run.Checkpoint;

/**
 * A semiring that can compare two automata on all words, at least sometimes.
 *
 * @param <W> the type of weights
 */
public interface ExactEquivalence<W> extends Semiring<W> {
  /**
   * Compares two automata over one alphabet, with a bounded amount of work. Rounded arithmetic may
   * find a difference, but never answers {@link Comparison.Equal}.
   */
  Comparison compare(Automaton<W> left, Automaton<W> right, Checkpoint checkpoint);

  /** Whether this automaton's weights allow exact arithmetic, so that a proof is worth trying. */
  default boolean isExact(Automaton<W> automaton) {
    return true;
  }
}
