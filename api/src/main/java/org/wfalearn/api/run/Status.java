package org.wfalearn.api.run;

import java.util.Locale;

/** How a run ended. */
public enum Status {
  /** The model equals the target on every word, by an exact decision. */
  PROVED,
  /** No test found a difference. */
  TESTED,
  /** The budget ran out, or the run was cancelled or gave up. */
  STOPPED,
  /** A counterexample changed nothing. */
  STALLED;

  /** Whether the model was accepted, rather than being the best so far. */
  public boolean isSuccess() {
    return this == PROVED || this == TESTED;
  }

  /** The name in summaries: {@code proved}, {@code tested}, and so on. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
