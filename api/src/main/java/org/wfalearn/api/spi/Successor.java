package org.wfalearn.api.spi;

import org.wfalearn.api.run.LearningRun;
import org.wfalearn.api.run.Outcome;

/**
 * An algorithm that {@code auto} hands a run to after the table learner, for the semirings that it
 * does not refuse.
 */
public interface Successor extends Algorithm {
  /** How many membership queries the table may use before it costs more than this algorithm. */
  long tableAllowance(LearningRun<?> run);

  /**
   * Carries on from the answers so far, or tries to shrink a finished model.
   *
   * @param table how the table learner ended; return it when nothing better is found
   */
  <W> Outcome<W> takeOver(LearningRun<W> run, Outcome<W> table);
}
