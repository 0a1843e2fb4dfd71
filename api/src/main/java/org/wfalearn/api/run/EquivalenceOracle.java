package org.wfalearn.api.run;

import org.wfalearn.api.Automaton;

/**
 * Looks for a word on which a hypothesis and the black box differ.
 *
 * @param <W> the type of weights
 */
@FunctionalInterface
public interface EquivalenceOracle<W> {
  /** Examines a hypothesis. */
  Verdict examine(Automaton<W> hypothesis);
}
