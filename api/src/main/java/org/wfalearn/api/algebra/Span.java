package org.wfalearn.api.algebra;

import java.util.List;
import java.util.Optional;

/**
 * The linear combinations of some vectors of one size, over a commutative ring in which they always
 * have a basis, such as a field or the integers.
 *
 * @param <W> the type of weights
 */
public interface Span<W> {
  /** Includes a vector. Returns whether it was no combination of the earlier ones. */
  boolean add(Weights<W> vector);

  /** The number of vectors in a basis. */
  int rank();

  /** Independent vectors whose combinations are those of the vectors added. */
  List<Weights<W>> basis();

  /** The coefficients that give a vector from the {@link #basis}; empty if none do. */
  Optional<Weights<W>> coordinates(Weights<W> vector);
}
