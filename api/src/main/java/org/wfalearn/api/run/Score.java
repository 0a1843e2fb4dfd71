package org.wfalearn.api.run;

/**
 * A model's errors on some words. An infinite answer matched by a finite one is an infinite error.
 *
 * @param words how many words were compared
 * @param rmse the root of the mean squared error
 * @param maxError the largest error
 * @param withinTolerance the share of the words, from 0 to 1, whose error is accepted
 */
public record Score(int words, double rmse, double maxError, double withinTolerance) {
  /**
   * Whether this is better: a smaller RMSE or, if one is infinite or they tie, more words right.
   */
  public boolean beats(Score other) {
    boolean rmseTells = Double.isFinite(rmse) && Double.isFinite(other.rmse) && rmse != other.rmse;
    return (rmseTells || withinTolerance == other.withinTolerance)
        ? rmse < other.rmse
        : withinTolerance > other.withinTolerance;
  }
}
