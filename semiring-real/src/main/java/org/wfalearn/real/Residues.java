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
  static final BigInteger PRIME = BigInteger.valueOf(Integer.MAX_VALUE);

  private final Map<Integer, long[]> byPivot = new LinkedHashMap<>();

  /**
   * Includes a vector. Returns whether it was independent of the earlier ones, modulo the prime.
   */
  boolean add(BigInteger[] vector) {
    long prime = PRIME.longValue();
    long[] rest = Stream.of(vector).mapToLong(entry -> entry.mod(PRIME).longValue()).toArray();
    byPivot.forEach(
        (pivot, row) -> {
          long factor = prime - rest[pivot];
          Arrays.setAll(rest, i -> (rest[i] * row[pivot] + factor * row[i]) % prime);
        });
    OptionalInt pivot = IntStream.range(0, rest.length).filter(i -> rest[i] != 0).findFirst();
    pivot.ifPresent(column -> byPivot.put(column, rest));
    return pivot.isPresent();
  }

  int rank() {
    return byPivot.size();
  }
}
