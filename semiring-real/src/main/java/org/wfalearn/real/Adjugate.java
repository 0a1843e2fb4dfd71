package org.wfalearn.real;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * Independent integer vectors, with the adjugate of their entries at one pivot column each. That is
 * the inverse times the determinant, so solving takes only multiplications. A new vector borders it
 * by a row and a column, in which every division is exact, as in Bareiss's elimination.
 */
final class Adjugate {
  private final List<BigInteger[]> rows = new ArrayList<>();
  private final List<Integer> pivots = new ArrayList<>();
  private BigInteger[][] entries = {};
  private BigInteger determinant = BigInteger.ONE;

  int rank() {
    return rows.size();
  }

  BigInteger determinant() {
    return determinant;
  }

  /** The coefficients that give a vector, times the determinant; empty if none do. */
  Optional<BigInteger[]> solve(BigInteger[] vector) {
    BigInteger[] shares = shares(vector);
    return firstMiss(vector, shares).isPresent() ? Optional.empty() : Optional.of(shares);
  }

  /** Includes a vector that is no combination of the earlier ones. */
  void add(BigInteger[] vector) {
    int last = rank();
    BigInteger[] shares = shares(vector);
    int pivot = firstMiss(vector, shares).orElseThrow();
    BigInteger next = miss(vector, shares, pivot);
    BigInteger[][] bordered = new BigInteger[last + 1][last + 1];
    for (int k = 0; k < last; k++) {
      BigInteger across = combine(entries[k], pivot);
      for (int i = 0; i < last; i++) {
        bordered[k][i] =
            next.multiply(entries[k][i]).add(across.multiply(shares[i])).divide(determinant);
      }
      bordered[k][last] = across.negate();
      bordered[last][k] = shares[k].negate();
    }
    bordered[last][last] = determinant;
    entries = bordered;
    determinant = next;
    rows.add(vector);
    pivots.add(pivot);
  }

  /** The coefficients that match a vector at the pivots, times the determinant. */
  private BigInteger[] shares(BigInteger[] vector) {
    BigInteger[] shares = new BigInteger[rank()];
    Arrays.fill(shares, BigInteger.ZERO);
    for (int k = 0; k < shares.length; k++) {
      for (int i = 0; i < shares.length; i++) {
        shares[i] = shares[i].add(vector[pivots.get(k)].multiply(entries[k][i]));
      }
    }
    return shares;
  }

  private OptionalInt firstMiss(BigInteger[] vector, BigInteger[] shares) {
    return IntStream.range(0, vector.length)
        .filter(column -> !pivots.contains(column) && miss(vector, shares, column).signum() != 0)
        .findFirst();
  }

  private BigInteger miss(BigInteger[] vector, BigInteger[] shares, int column) {
    return determinant.multiply(vector[column]).subtract(combine(shares, column));
  }

  private BigInteger combine(BigInteger[] factors, int column) {
    BigInteger sum = BigInteger.ZERO;
    for (int i = 0; i < factors.length; i++) {
      sum = sum.add(factors[i].multiply(rows.get(i)[column]));
    }
    return sum;
  }
}
