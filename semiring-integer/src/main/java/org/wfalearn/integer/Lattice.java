package org.wfalearn.integer;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.wfalearn.api.algebra.Span;
import org.wfalearn.api.algebra.Weights;
import org.wfalearn.api.run.Checkpoint;

/** The integer combinations of some vectors, with a basis of short ones. */
final class Lattice implements Span<BigInteger> {
  private final Checkpoint checkpoint;
  private final HermiteForm form = new HermiteForm();
  private @Nullable List<Weights<BigInteger>> basis;
  private @Nullable Combinations combinations;

  Lattice(Checkpoint checkpoint) {
    this.checkpoint = checkpoint;
  }

  @Override
  public boolean add(Weights<BigInteger> vector) {
    basis = null;
    combinations = null;
    return form.add(Combinations.padded(vector, 0));
  }

  @Override
  public int rank() {
    return form.rank();
  }

  @Override
  public List<Weights<BigInteger>> basis() {
    if (basis == null) {
      basis =
          ShortBasis.of(form.rows(), checkpoint).stream()
              .<Weights<BigInteger>>map(row -> Integers.INSTANCE.algebra().vectorOf(List.of(row)))
              .toList();
    }
    return basis;
  }

  @Override
  public Optional<Weights<BigInteger>> coordinates(Weights<BigInteger> vector) {
    if (combinations == null) {
      combinations = new Combinations(basis());
    }
    return combinations.of(vector);
  }
}
