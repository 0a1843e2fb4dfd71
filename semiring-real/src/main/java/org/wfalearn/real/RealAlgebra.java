package org.wfalearn.real;

import java.util.Arrays;
import java.util.List;
import org.wfalearn.api.algebra.Algebra;
import org.wfalearn.api.algebra.DoubleWeights;
import org.wfalearn.api.algebra.Matrix;
import org.wfalearn.api.algebra.WeightBuffer;
import org.wfalearn.api.algebra.Weights;

/** Real vectors and matrices on primitive doubles. */
final class RealAlgebra implements Algebra<Double> {
  @Override
  public WeightBuffer<Double> newBuffer() {
    return new DoubleWeights();
  }

  @Override
  public Matrix<Double> matrix(List<? extends Weights<Double>> rows, int columns) {
    double[][] byRow = new double[rows.size()][];
    double[][] byColumn = new double[columns][rows.size()];
    for (int row = 0; row < byRow.length; row++) {
      if (rows.get(row).size() != columns) {
        throw new IllegalArgumentException("every row needs " + columns + " entries");
      }
      byRow[row] = copy(rows.get(row));
      for (int column = 0; column < columns; column++) {
        byColumn[column][row] = byRow[row][column];
      }
    }
    return new Dense(byRow, byColumn);
  }

  @Override
  public Double dot(Weights<Double> row, Weights<Double> column) {
    return dot(DoubleWeights.arrayOf(row), DoubleWeights.arrayOf(column), row.size());
  }

  static double[] copy(Weights<Double> vector) {
    return Arrays.copyOf(DoubleWeights.arrayOf(vector), vector.size());
  }

  static double dot(double[] left, double[] right, int length) {
    double sum = 0;
    for (int i = 0; i < length; i++) {
      sum += left[i] * right[i];
    }
    return sum;
  }

  /** Adds a multiple of a vector to a sum that is at least as long. */
  static void addTo(double[] sum, double factor, double[] vector) {
    if (factor != 0) {
      for (int i = 0; i < vector.length; i++) {
        sum[i] += factor * vector[i];
      }
    }
  }

  /** Kept in both orientations, so that either product skips zeros and runs along arrays. */
  static final class Dense implements Matrix<Double> {
    private final double[][] byRow;
    private final double[][] byColumn;

    Dense(double[][] byRow, double[][] byColumn) {
      this.byRow = byRow;
      this.byColumn = byColumn;
    }

    @Override
    public int rows() {
      return byRow.length;
    }

    @Override
    public int columns() {
      return byColumn.length;
    }

    @Override
    public Double get(int row, int column) {
      return byRow[row][column];
    }

    @Override
    public Weights<Double> combineRows(Weights<Double> coefficients) {
      return combine(coefficients, byRow, columns());
    }

    @Override
    public Weights<Double> combineColumns(Weights<Double> coefficients) {
      return combine(coefficients, byColumn, rows());
    }

    private static Weights<Double> combine(Weights<Double> coefficients, double[][] of, int size) {
      double[] factors = DoubleWeights.arrayOf(coefficients);
      double[] sum = new double[size];
      for (int i = 0; i < of.length; i++) {
        addTo(sum, factors[i], of[i]);
      }
      return DoubleWeights.wrap(sum);
    }

    /** The sum of the sizes of the terms of {@code before * this * after}, without boxing. */
    double magnitude(double[] before, double[] after) {
      double[] reaching = new double[columns()];
      for (int row = 0; row < byRow.length; row++) {
        double factor = Math.abs(before[row]);
        double[] entries = byRow[row];
        if (factor != 0) {
          for (int column = 0; column < reaching.length; column++) {
            reaching[column] += factor * Math.abs(entries[column]);
          }
        }
      }
      double sum = 0;
      for (int column = 0; column < reaching.length; column++) {
        sum += reaching[column] * Math.abs(after[column]);
      }
      return sum;
    }

    @Override
    public void forEachNonZero(Entries<Double> visitor) {
      for (int row = 0; row < rows(); row++) {
        double[] entries = byRow[row];
        for (int column = 0; column < entries.length; column++) {
          if (entries[column] != 0) {
            visitor.accept(row, column, entries[column]);
          }
        }
      }
    }
  }
}
