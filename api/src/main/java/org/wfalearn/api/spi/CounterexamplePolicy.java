package org.wfalearn.api.spi;

import org.wfalearn.api.Automaton;
import org.wfalearn.api.Word;

/** What a counterexample adds to the table. */
public interface CounterexamplePolicy extends Plugin {
  /**
   * Adds prefixes or suffixes so that the next hypothesis differs from this one. If none is new,
   * the run has stalled.
   *
   * @param counterexample a word that the hypothesis gives a wrong weight
   */
  <W> void refine(Table<W> table, Automaton<W> hypothesis, Word counterexample);
}
