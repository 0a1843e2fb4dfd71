package org.wfalearn.api.spi;

import java.util.List;
import org.wfalearn.api.Automaton;
import org.wfalearn.api.run.Checkpoint;
import org.wfalearn.internal.GenericEquivalence;

/**
 * A semiring of at most 256 weights. It needs no solver of its own, and has exact equivalence.
 *
 * @param <W> the type of weights
 */
public interface Finite<W> extends ExactEquivalence<W> {
  /** Every weight, once. */
  List<W> elements();

  @Override
  default Comparison compare(Automaton<W> left, Automaton<W> right, Checkpoint checkpoint) {
    return GenericEquivalence.between(left, right, checkpoint);
  }
}
