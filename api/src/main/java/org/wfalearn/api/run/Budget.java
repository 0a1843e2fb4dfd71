package org.wfalearn.api.run;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.wfalearn.api.InvalidInputException;

/**
 * What a run may spend. Where a limit is absent, a default ends the run all the same.
 *
 * @param timeout the time on the clock
 * @param maxStates the states of the model
 * @param maxQueries the distinct words asked, tests included
 */
public record Budget(Optional<Duration> timeout, OptionalInt maxStates, OptionalLong maxQueries) {
  /** No limits but the default ones. */
  public static final Budget DEFAULT =
      new Budget(Optional.empty(), OptionalInt.empty(), OptionalLong.empty());

  private static final int DEFAULT_STATES = 1000;
  private static final long DEFAULT_QUERIES = 30_000_000;

  /** Checks that each limit is positive. */
  public Budget {
    if (timeout.isPresent() && timeout.get().compareTo(Duration.ZERO) <= 0) {
      throw new InvalidInputException("the timeout must be longer than 0");
    }
    if (maxStates.orElse(1) < 1) {
      throw new InvalidInputException("the limit on states must be at least 1");
    }
    if (maxQueries.orElse(1) < 1) {
      throw new InvalidInputException("the limit on queries must be at least 1");
    }
  }

  /** The limit on states that is in force. */
  public int states() {
    return maxStates.orElse(DEFAULT_STATES);
  }

  /** The limit on queries that is in force. */
  public long queries() {
    return maxQueries.orElse(DEFAULT_QUERIES);
  }
}
