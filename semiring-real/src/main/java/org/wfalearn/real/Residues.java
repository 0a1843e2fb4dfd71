package org.wfalearn.real;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Integer vectors modulo a prime. Vectors that are independent there are independent over the
 * rationals too, and finding that out costs next to nothing however long their entries are.
 */
final class Residues {
  /** Large and of no special form, so that it divides no determinant by chance. */
  static final BigInteger PRIME =
      new BigInteger("9e3779b97f4a7c15f39cc0605cedc834", 16).nextProbablePrime();

  private final Map<Integer, BigInteger[]> byPivot = new LinkedHashMap<>();

  /**
   * Includes a vector. Returns whether it was independent of the earlier ones, modulo the prime.
   */
  boolean add(BigInteger[] vector) {
    BigInteger[] rest = Stream.of(vector).map(entry -> entry.mod(PRIME)).toArray(BigInteger[]::new);
    byPivot.forEach(
        (pivot, row) -> {
          BigInteger factor = rest[pivot];
          if (factor.signum() != 0) {
            Arrays.setAll(
                rest,
                i -> rest[i].multiply(row[pivot]).subtract(factor.multiply(row[i])).mod(PRIME));
          }
        });
    OptionalInt pivot =
        IntStream.range(0, rest.length).filter(i -> rest[i].signum() != 0).findFirst();
    pivot.ifPresent(column -> byPivot.put(column, rest));
    return pivot.isPresent();
  }

  int rank() {
    return byPivot.size();
  }
}
