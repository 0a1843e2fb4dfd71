package org.wfalearn.api.algebra;

import java.util.List;
import java.util.stream.IntStream;

/**
 * A vector of weights, to read.
 *
 * @param <W> the type of weights
 */
public interface Weights<W> {
  /** The number of entries. */
  int size();

  /** The entry at an index. */
  W get(int index);

  /** A copy of the entries. */
  default List<W> toList() {
    return IntStream.range(0, size()).mapToObj(this::get).toList();
  }
}
