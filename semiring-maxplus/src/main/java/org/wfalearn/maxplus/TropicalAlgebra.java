package org.wfalearn.maxplus;

import java.util.Arrays;
import java.util.List;
import org.wfalearn.api.algebra.Algebra;
import org.wfalearn.api.algebra.DoubleWeights;
import org.wfalearn.api.algebra.Matrix;
import org.wfalearn.api.algebra.WeightBuffer;
import org.wfalearn.api.algebra.Weights;
import org.wfalearn.maxplus.kernel.Kernels;

/** Max-plus and min-plus vectors and matrices on primitive doubles. */
final class TropicalAlgebra implements Algebra<Double> {
  private final Direction direction;

  TropicalAlgebra(Direction direction) {
    this.direction = direction;
  }

  @Override
  public WeightBuffer<Double> newBuffer() {
    return new DoubleWeights();
  }

  @Override
  public Matrix<Double> matrix(List<? extends Weights<Double>> rows, int columns) {
    double[][] entries = new double[rows.size()][];
    for (int row = 0; row < entries.length; row++) {
      if (rows.get(row).size() != columns) {
        throw new IllegalArgumentException("every row needs " + columns + " entries");
      }
      entries[row] = Arrays.copyOf(direction.read(rows.get(row)), columns);
    }
    return new Dense(entries, columns);
  }

  @Override
  public Double dot(Weights<Double> row, Weights<Double> column) {
    return direction.orient(Kernels.dot(direction.read(row), direction.read(column), row.size()));
  }

  /** Holds its entries as max-plus sees them. */
  private final class Dense implements Matrix<Double> {
    private final double[][] entries;
    private final int columns;

    Dense(double[][] entries, int columns) {
      this.entries = entries;
      this.columns = columns;
    }

    @Override
    public int rows() {
      return entries.length;
    }

    @Override
    public int columns() {
      return columns;
    }

    @Override
    public Double get(int row, int column) {
      return direction.orient(entries[row][column]);
    }

    @Override
    public Weights<Double> combineRows(Weights<Double> coefficients) {
      double[] sum = new double[columns];
      Kernels.forWork((long) entries.length * columns)
          .combine(direction.read(coefficients), entries, entries.length, columns, sum);
      return direction.write(sum);
    }

    @Override
    public Weights<Double> combineColumns(Weights<Double> coefficients) {
      double[] factors = direction.read(coefficients);
      double[] sum = new double[entries.length];
      for (int row = 0; row < sum.length; row++) {
        sum[row] = Kernels.dot(entries[row], factors, columns);
      }
      return direction.write(sum);
    }

    @Override
    public void forEachNonZero(Entries<Double> visitor) {
      for (int row = 0; row < entries.length; row++) {
        for (int column = 0; column < columns; column++) {
          if (entries[row][column] != Double.NEGATIVE_INFINITY) {
            visitor.accept(row, column, get(row, column));
          }
        }
      }
    }
  }
}
