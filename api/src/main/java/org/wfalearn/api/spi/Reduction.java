package org.wfalearn.api.spi;

import org.wfalearn.api.Automaton;
import org.wfalearn.api.run.Checkpoint;

/** Shrinks a hypothesis without changing the weights that it gives. */
public interface Reduction extends Plugin {
  /**
   * An automaton with no more states than the hypothesis. It must not change the table.
   *
   * @param hypothesis built from the table, so that state i stands for row i
   */
  <W> Automaton<W> reduce(Automaton<W> hypothesis, Table<W> table, Checkpoint checkpoint);

  /**
   * Whether weights are kept only if the table's columns are closed. Such a reduction is not used
   * with other closures unless a user asks for it.
   */
  default boolean needsClosedColumns() {
    return false;
  }
}
