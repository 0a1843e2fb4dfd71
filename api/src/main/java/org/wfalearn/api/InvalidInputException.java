package org.wfalearn.api;

import org.jspecify.annotations.Nullable;

/** Something a user gave is wrong. The message is one line that names the place and the cause. */
public final class InvalidInputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  /** An error with this message. */
  public InvalidInputException(String message) {
    super(message);
  }

  /** An error with this message, found through another. */
  public InvalidInputException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }

  /** The same error with a place, such as a file or a line, put before its message. */
  public InvalidInputException at(String place) {
    return new InvalidInputException(place + ": " + getMessage(), this);
  }
}
