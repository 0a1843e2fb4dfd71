package org.wfalearn.fit;

/**
 * Decides when to give up. It counts work rather than time, so that a run ends in the same place on
 * every machine, and it waits longer for a search that has long been making progress.
 */
final class Patience {
  /** Shares of the record that an error must be below to count as progress. */
  static final double ANY_GAIN = 0.95;

  static final double LARGE_GAIN = 0.6;

  private final Crew crew;
  private final long allowance;
  private double record = Double.POSITIVE_INFINITY;
  private long progressAt;
  private boolean renewed;

  /** Allows at least {@code allowance} multiply-adds after each advance. */
  Patience(Crew crew, long allowance) {
    this.crew = crew;
    this.allowance = allowance;
  }

  /**
   * Takes note of an error on new words, and says whether it is below {@code notable} times the
   * record.
   */
  boolean advances(double error, double notable) {
    if (error >= notable * record) {
      return false;
    }
    record = error;
    progressAt = crew.workDone();
    return true;
  }

  /** Starts the wait again, once: the first exact model deserves it. */
  void renew() {
    if (!renewed) {
      renewed = true;
      progressAt = crew.workDone();
    }
  }

  boolean isExhausted() {
    return crew.workDone() - progressAt > Math.max(allowance, 3 * progressAt / 2);
  }
}
