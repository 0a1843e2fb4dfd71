package org.wfalearn.oracles.verdict;

import org.wfalearn.api.run.Prediction;
import org.wfalearn.api.run.Score;

/** Adds up errors into a score, without overflow or underflow in their squares. */
public final class ErrorSum {
  private int words;
  private int accepted;
  private double largest;

  /** The sum of the squared errors, in units of the largest one squared. */
  private double squares;

  /** Counts one more word. */
  public void add(Prediction<?> prediction) {
    words++;
    accepted += prediction.accepted() ? 1 : 0;
    double error = prediction.error();
    if (error > largest) {
      squares = 1 + squares * (largest / error) * (largest / error);
      largest = error;
    } else if (error > 0 && Double.isFinite(largest)) {
      squares += (error / largest) * (error / largest);
    }
  }

  /** The RMSE over this many words, if those still to come had no error. */
  double rmseOver(double total) {
    return largest == 0 ? 0 : largest * Math.sqrt(squares / total);
  }

  /** The score of the words so far. */
  public Score score() {
    return new Score(words, rmseOver(words), largest, words == 0 ? 1 : (double) accepted / words);
  }
}
