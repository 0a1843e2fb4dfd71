package org.wfalearn.api.run;

/** Unwinds an algorithm whose budget has run out or that was cancelled. Not an error. */
public final class LearningStopped extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Ends the run, with a reason in words for a user. */
  public LearningStopped(String reason) {
    super(reason, null, false, false);
  }

  /** Why the run ends. */
  public String reason() {
    return String.valueOf(getMessage());
  }
}
