package org.wfalearn.api.algebra;

import java.util.ArrayList;
import java.util.List;
import org.wfalearn.api.spi.Semiring;

/** Vectors and matrices of boxed weights, multiplied with the semiring's own operations. */
final class GenericAlgebra<W> implements Algebra<W> {
  private final Semiring<W> semiring;

  GenericAlgebra(Semiring<W> semiring) {
    this.semiring = semiring;
  }

  @Override
  public WeightBuffer<W> newBuffer() {
    return new Boxed<>();
  }

  @Override
  public Matrix<W> matrix(List<? extends Weights<W>> rows, int columns) {
    if (rows.stream().anyMatch(row -> row.size() != columns)) {
      throw new IllegalArgumentException("every row needs " + columns + " entries");
    }
    return new Rows(rows.stream().<Weights<W>>map(this::copyOf).toList(), columns);
  }

  @Override
  public W dot(Weights<W> row, Weights<W> column) {
    W sum = semiring.zero();
    for (int i = 0; i < row.size(); i++) {
      sum = addProduct(sum, row.get(i), column.get(i));
    }
    return sum;
  }

  private W addProduct(W sum, W left, W right) {
    return semiring.isZero(left) || semiring.isZero(right)
        ? sum
        : semiring.plus(sum, semiring.times(left, right));
  }

  private static final class Boxed<W> implements WeightBuffer<W> {
    private final List<W> entries = new ArrayList<>();

    @Override
    public int size() {
      return entries.size();
    }

    @Override
    public W get(int index) {
      return entries.get(index);
    }

    @Override
    public void add(W weight) {
      entries.add(weight);
    }

    @Override
    public void set(int index, W weight) {
      entries.set(index, weight);
    }

    @Override
    public String toString() {
      return entries.toString();
    }
  }

  private final class Rows implements Matrix<W> {
    private final List<Weights<W>> rows;
    private final int columns;

    Rows(List<Weights<W>> rows, int columns) {
      this.rows = rows;
      this.columns = columns;
    }

    @Override
    public int rows() {
      return rows.size();
    }

    @Override
    public int columns() {
      return columns;
    }

    @Override
    public W get(int row, int column) {
      return rows.get(row).get(column);
    }

    @Override
    public Weights<W> combineRows(Weights<W> coefficients) {
      WeightBuffer<W> sum = filled(columns, semiring.zero());
      for (int row = 0; row < rows.size(); row++) {
        for (int column = 0; column < columns; column++) {
          sum.set(column, addProduct(sum.get(column), coefficients.get(row), get(row, column)));
        }
      }
      return sum;
    }

    @Override
    public Weights<W> combineColumns(Weights<W> coefficients) {
      return vectorOf(rows.stream().map(row -> dot(row, coefficients)).toList());
    }

    @Override
    public void forEachNonZero(Entries<W> entries) {
      for (int row = 0; row < rows.size(); row++) {
        for (int column = 0; column < columns; column++) {
          if (!semiring.isZero(get(row, column))) {
            entries.accept(row, column, get(row, column));
          }
        }
      }
    }
  }
}
