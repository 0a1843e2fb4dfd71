package org.wfalearn.api.run;

import org.jspecify.annotations.Nullable;

/** Lets any thread end a run, which then returns its best model as {@link Status#STOPPED}. */
public final class Cancellation implements Checkpoint {
  private volatile @Nullable String reason;

  /** Ends the run soon, with a reason in words for a user. */
  public void cancel(String why) {
    reason = why;
  }

  /** Whether {@link #cancel} has been called. */
  public boolean isCancelled() {
    return reason != null;
  }

  @Override
  public void check() {
    String why = reason;
    if (why != null) {
      throw new LearningStopped(why, true);
    }
  }
}
