package org.wfalearn.oracles.external;

import java.time.Duration;
import org.wfalearn.api.run.BlackBoxException;

/** An exchange failed. The message is one line that names the words and what came back. */
final class Fault extends Exception {
  private static final long serialVersionUID = 1;

  /** What follows from a fault. */
  enum Kind {
    /** Trying again would not help. */
    FATAL,
    /** Fatal, and the answers taken so far may belong to other words. */
    OUT_OF_STEP,
    /** The black box is busy or away, whatever the words. */
    UNAVAILABLE,
    /** One of the words may be the cause. */
    BROKE,
    /** There were too many words at once. */
    TOO_MANY
  }

  private final Kind kind;
  private final String details;
  private final Duration pause;

  Fault(Kind kind, String message) {
    this(kind, message, "", Duration.ZERO);
  }

  /** A fault with more lines for the final message, and the least pause before a retry. */
  Fault(Kind kind, String message, String details, Duration pause) {
    super(message);
    this.kind = kind;
    this.details = details;
    this.pause = pause;
  }

  Kind kind() {
    return kind;
  }

  Duration pause() {
    return pause;
  }

  /** The error that ends the run. */
  BlackBoxException giveUp(int attempts) {
    String tried = attempts > 1 ? " (tried " + attempts + " times)" : "";
    return new BlackBoxException(getMessage() + tried + details, this);
  }

  static boolean isOutOfStep(BlackBoxException failure) {
    return failure.getCause() instanceof Fault fault && fault.kind == Kind.OUT_OF_STEP;
  }
}
