package org.wfalearn.api.run;

import org.jspecify.annotations.Nullable;

/** The black box failed to answer, or answered with something that is no weight. */
public final class BlackBoxException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** A failure; the message names the word and what came back. */
  public BlackBoxException(String message) {
    super(message);
  }

  /** A failure found through another; the message names the word and what came back. */
  public BlackBoxException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
