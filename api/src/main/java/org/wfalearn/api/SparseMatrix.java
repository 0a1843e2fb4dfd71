package org.wfalearn.api;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.wfalearn.api.algebra.Matrix;
import org.wfalearn.api.algebra.WeightBuffer;
import org.wfalearn.api.algebra.Weights;
import org.wfalearn.api.spi.Semiring;

/** A square matrix as a list of entries: filled in any order, then frozen into a sorted copy. */
final class SparseMatrix<W> implements Matrix<W> {
  /** Below this size, or above one entry in this many, the semiring's dense matrix is faster. */
  private static final int SPARSE_FROM = 32;

  private final Semiring<W> semiring;
  private final int size;
  private final WeightBuffer<W> weights;
  private long[] cells = new long[0];

  SparseMatrix(Semiring<W> semiring, int size) {
    this.semiring = semiring;
    this.size = size;
    this.weights = semiring.algebra().newBuffer();
  }

  void add(int row, int column, W weight) {
    long cell = cell(row, column);
    if (!semiring.isZero(weight)) {
      if (weights.size() == cells.length) {
        cells = Arrays.copyOf(cells, cells.length + cells.length / 2 + 4);
      }
      cells[weights.size()] = cell;
      weights.add(weight);
    }
  }

  Matrix<W> freeze() {
    if (size < SPARSE_FROM || (long) weights.size() * SPARSE_FROM > (long) size * size) {
      List<WeightBuffer<W>> rows = new ArrayList<>();
      for (int row = 0; row < size; row++) {
        rows.add(zeros());
      }
      forEachNonZero((row, column, weight) -> accumulate(rows.get(row), column, weight));
      return semiring.algebra().matrix(rows, size);
    }
    SortedMap<Long, W> sums = new TreeMap<>();
    for (int i = 0; i < weights.size(); i++) {
      sums.merge(cells[i], weights.get(i), semiring::plus);
    }
    SparseMatrix<W> sorted = new SparseMatrix<>(semiring, size);
    sums.forEach((cell, weight) -> sorted.add((int) (cell >>> 32), cell.intValue(), weight));
    return sorted;
  }

  @Override
  public int rows() {
    return size;
  }

  @Override
  public int columns() {
    return size;
  }

  @Override
  public W get(int row, int column) {
    int at = Arrays.binarySearch(cells, 0, weights.size(), cell(row, column));
    return at < 0 ? semiring.zero() : weights.get(at);
  }

  @Override
  public Weights<W> combineRows(Weights<W> coefficients) {
    WeightBuffer<W> sum = zeros();
    forEachNonZero(
        (row, column, weight) ->
            accumulate(sum, column, semiring.times(coefficients.get(row), weight)));
    return sum;
  }

  @Override
  public Weights<W> combineColumns(Weights<W> coefficients) {
    WeightBuffer<W> sum = zeros();
    forEachNonZero(
        (row, column, weight) ->
            accumulate(sum, row, semiring.times(weight, coefficients.get(column))));
    return sum;
  }

  @Override
  public void forEachNonZero(Entries<W> entries) {
    for (int i = 0; i < weights.size(); i++) {
      entries.accept((int) (cells[i] >>> 32), (int) cells[i], weights.get(i));
    }
  }

  private long cell(int row, int column) {
    return (long) Objects.checkIndex(row, size) << 32 | Objects.checkIndex(column, size);
  }

  private WeightBuffer<W> zeros() {
    return semiring.algebra().filled(size, semiring.zero());
  }

  private void accumulate(WeightBuffer<W> sum, int index, W weight) {
    sum.set(index, semiring.plus(sum.get(index), weight));
  }
}
