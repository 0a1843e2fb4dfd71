package org.wfalearn.learner;

import org.wfalearn.api.Automaton;
import org.wfalearn.api.run.BlackBoxException;
import org.wfalearn.api.run.LearningResult;

/** The black box failed. What had been learned until then is not lost. */
public final class LearningFailure extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient LearningResult<?> partial;

  LearningFailure(BlackBoxException cause, LearningResult<?> partial) {
    super(cause.getMessage(), cause);
    this.partial = partial;
  }

  /** The run up to the failure, with the best model so far; {@link Automaton#as} types it. */
  public LearningResult<?> partial() {
    return partial;
  }
}
