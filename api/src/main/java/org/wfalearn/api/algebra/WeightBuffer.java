package org.wfalearn.api.algebra;

/**
 * A vector of weights that can be written and grows at its end.
 *
 * @param <W> the type of weights
 */
public interface WeightBuffer<W> extends Weights<W> {
  /** Appends an entry. */
  void add(W weight);

  /** Replaces an entry. */
  void set(int index, W weight);

  /** Appends an entry of another vector, unboxed where both are primitive. */
  default void addFrom(Weights<W> source, int index) {
    add(source.get(index));
  }

  /** A hint that the vector is about to grow to this size. */
  default void reserve(int size) {}
}
