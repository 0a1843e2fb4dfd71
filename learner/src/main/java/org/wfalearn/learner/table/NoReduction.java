package org.wfalearn.learner.table;

import org.wfalearn.api.Automaton;
import org.wfalearn.api.run.Checkpoint;
import org.wfalearn.api.spi.Reduction;
import org.wfalearn.api.spi.Table;

/** Leaves a hypothesis with one state for each prefix. */
public final class NoReduction implements Reduction {
  @Override
  public String name() {
    return "none";
  }

  @Override
  public String description() {
    return "one state for each prefix of the table";
  }

  @Override
  public <W> Automaton<W> reduce(Automaton<W> hypothesis, Table<W> table, Checkpoint checkpoint) {
    return hypothesis;
  }
}
