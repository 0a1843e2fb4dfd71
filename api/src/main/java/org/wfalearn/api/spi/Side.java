package org.wfalearn.api.spi;

/**
 * Where coefficients stand in a linear combination. It matters when {@code times} does not commute.
 */
public enum Side {
  /** Rows are combined from the left: {@code target[j] = sum of x[i] * generator[i][j]}. */
  ROWS,
  /** Columns are combined from the right: {@code target[j] = sum of generator[i][j] * x[i]}. */
  COLUMNS
}
