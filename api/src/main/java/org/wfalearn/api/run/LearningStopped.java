package org.wfalearn.api.run;

/** Unwinds an algorithm whose budget has run out or that was cancelled. Not an error. */
public final class LearningStopped extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final boolean cancellation;

  /** Ends the run, with a reason in words for a user. */
  public LearningStopped(String reason) {
    this(reason, false);
  }

  LearningStopped(String reason, boolean cancellation) {
    super(reason, null, false, false);
    this.cancellation = cancellation;
  }

  /** Whether a {@link Cancellation} ended the run, rather than a limit. */
  public boolean isCancellation() {
    return cancellation;
  }

  /** Why the run ends. */
  public String reason() {
    return String.valueOf(getMessage());
  }
}
