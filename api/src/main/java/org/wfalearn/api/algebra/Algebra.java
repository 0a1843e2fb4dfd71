package org.wfalearn.api.algebra;

import java.util.List;
import org.wfalearn.api.spi.Semiring;

/**
 * Makes and multiplies the vectors and matrices of one semiring. Its methods accept any {@link
 * Weights}, and are fastest on those it made.
 *
 * @param <W> the type of weights
 */
public interface Algebra<W> {
  /** The algebra that works for any semiring, on boxed weights. */
  static <W> Algebra<W> generic(Semiring<W> semiring) {
    return new GenericAlgebra<>(semiring);
  }

  /** An empty vector. */
  WeightBuffer<W> newBuffer();

  /** A matrix that holds a copy of these rows, each of {@code columns} entries. */
  Matrix<W> matrix(List<? extends Weights<W>> rows, int columns);

  /** The sum of {@code row[i] * column[i]}. */
  W dot(Weights<W> row, Weights<W> column);

  /** A vector of one weight repeated. */
  default WeightBuffer<W> filled(int size, W weight) {
    WeightBuffer<W> result = newBuffer();
    result.reserve(size);
    for (int i = 0; i < size; i++) {
      result.add(weight);
    }
    return result;
  }

  /** A vector of these entries. */
  default WeightBuffer<W> vectorOf(List<W> entries) {
    WeightBuffer<W> result = newBuffer();
    result.reserve(entries.size());
    entries.forEach(result::add);
    return result;
  }

  /** A copy of a vector. */
  default WeightBuffer<W> copyOf(Weights<W> entries) {
    WeightBuffer<W> result = newBuffer();
    result.reserve(entries.size());
    for (int i = 0; i < entries.size(); i++) {
      result.addFrom(entries, i);
    }
    return result;
  }
}
