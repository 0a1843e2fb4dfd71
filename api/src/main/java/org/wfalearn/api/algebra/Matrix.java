package org.wfalearn.api.algebra;

/**
 * A matrix of weights. Immutable, so threads may share it.
 *
 * @param <W> the type of weights
 */
public interface Matrix<W> {
  /** The number of rows. */
  int rows();

  /** The number of columns. */
  int columns();

  /** The entry in a row and column. */
  W get(int row, int column);

  /** A row. */
  default Weights<W> row(int row) {
    return new Weights<>() {
      @Override
      public int size() {
        return columns();
      }

      @Override
      public W get(int column) {
        return Matrix.this.get(row, column);
      }
    };
  }

  /** The row vector times this matrix: the sum of {@code coefficients[i] * row i}. */
  Weights<W> combineRows(Weights<W> coefficients);

  /** This matrix times the column vector: the sum of {@code column j * coefficients[j]}. */
  Weights<W> combineColumns(Weights<W> coefficients);

  /** Visits the entries that are not the semiring's zero, row by row. */
  void forEachNonZero(Entries<W> entries);

  /**
   * Receives a matrix's entries.
   *
   * @param <W> the type of weights
   */
  @FunctionalInterface
  interface Entries<W> {
    /** Takes one entry. */
    void accept(int row, int column, W weight);
  }
}
