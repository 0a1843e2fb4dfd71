package org.wfalearn.api.spi;

import org.wfalearn.api.run.LearningRun;
import org.wfalearn.api.run.Outcome;

/** An algorithm that is the table learner with a choice of parts, each of which a user may swap. */
public interface TablePreset extends Algorithm {
  /** The name of its {@link TableClosure}. */
  String closure();

  /** The name of its {@link CounterexamplePolicy}. */
  String refinement();

  @Override
  default <W> Outcome<W> learn(LearningRun<W> run) {
    return run.learnByTable(Long.MAX_VALUE);
  }
}
