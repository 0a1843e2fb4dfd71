package org.wfalearn.api.run;

import java.util.OptionalDouble;
import org.wfalearn.api.InvalidInputException;

/**
 * When a hypothesis passes its tests.
 *
 * @param tolerance the error accepted on a word; rounding error is always accepted
 * @param rmse if present, the hypothesis passes on its RMSE instead of its worst word
 */
public record Acceptance(double tolerance, OptionalDouble rmse) {
  /** Every word must be right but for rounding. */
  public static final Acceptance STRICT = new Acceptance(0, OptionalDouble.empty());

  /** Checks that neither bound is negative. */
  public Acceptance {
    requireBound("the tolerance", tolerance);
    requireBound("the accepted RMSE", rmse.orElse(0));
  }

  private static void requireBound(String name, double value) {
    if (!Double.isFinite(value) || value < 0) {
      throw new InvalidInputException(name + " must be a finite number, 0 or more, not " + value);
    }
  }

  /** Whether only rounding error is accepted. */
  public boolean isStrict() {
    return tolerance == 0 && rmse.orElse(0) == 0;
  }
}
