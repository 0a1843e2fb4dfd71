package org.wfalearn.integer;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.wfalearn.api.algebra.Weights;

/**
 * Finds integer coefficients that give a vector from some generators. Each generator is followed by
 * a unit vector, which records the row operations. The rows that end up zero before that record are
 * the relations among the generators, and reducing by them keeps the coefficients small.
 */
final class Combinations {
  private final HermiteForm form = new HermiteForm();
  private final int count;

  Combinations(List<Weights<BigInteger>> generators) {
    this.count = generators.size();
    for (int i = 0; i < count; i++) {
      BigInteger[] row = padded(generators.get(i), count);
      row[row.length - 1 - i] = BigInteger.ONE.negate();
      form.add(row);
    }
  }

  /** The entries of a vector, followed by some zeros. */
  static BigInteger[] padded(Weights<BigInteger> vector, int zeros) {
    BigInteger[] entries = new BigInteger[vector.size() + zeros];
    Arrays.setAll(entries, i -> i < vector.size() ? vector.get(i) : BigInteger.ZERO);
    return entries;
  }

  Optional<Weights<BigInteger>> of(Weights<BigInteger> target) {
    BigInteger[] rest = form.remainder(padded(target, count));
    if (HermiteForm.leading(rest) < target.size()) {
      return Optional.empty();
    }
    List<BigInteger> coefficients =
        IntStream.range(0, count).mapToObj(i -> rest[rest.length - 1 - i]).toList();
    return Optional.of(Integers.INSTANCE.algebra().vectorOf(coefficients));
  }
}
