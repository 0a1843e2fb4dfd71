package org.wfalearn.integer;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Integer vectors in Hermite normal form: each row starts further right than the one above, with a
 * positive pivot, and the entries above a pivot are at most half its size. Keeping them so after
 * every insertion bounds all entries by determinants of the input.
 */
final class HermiteForm {
  private final NavigableMap<Integer, BigInteger[]> byPivot = new TreeMap<>();

  /** The rows, top first. They must not be changed. */
  List<BigInteger[]> rows() {
    return List.copyOf(byPivot.values());
  }

  int rank() {
    return byPivot.size();
  }

  /** Includes a vector. Returns whether it was no integer combination of the rows. */
  boolean add(BigInteger[] vector) {
    BigInteger[] rest = remainder(vector);
    int column = leading(rest);
    if (column == rest.length) {
      return false;
    }
    while (column < rest.length) {
      BigInteger[] row = byPivot.get(column);
      if (row == null) {
        byPivot.put(column, rest[column].signum() > 0 ? rest : negate(rest));
        break;
      }
      byPivot.put(column, merge(row, rest, column));
      reduce(rest, column);
      column = leading(rest);
    }
    byPivot.descendingMap().forEach((pivot, row) -> reduce(row, pivot));
    return true;
  }

  /** The vector less the combination of rows that is nearest at each pivot: zero if it is one. */
  BigInteger[] remainder(BigInteger[] vector) {
    BigInteger[] rest = vector.clone();
    reduce(rest, -1);
    return rest;
  }

  /** Whether some multiple of a vector is a combination of the rows. */
  boolean spansRationally(BigInteger[] vector) {
    BigInteger[] rest = vector.clone();
    byPivot.forEach(
        (pivot, row) -> {
          BigInteger factor = rest[pivot];
          if (factor.signum() != 0) {
            Arrays.setAll(rest, i -> rest[i].multiply(row[pivot]));
            subtract(rest, factor, row);
          }
        });
    return leading(rest) == rest.length;
  }

  /** The index of the first entry that is not zero, or the length. */
  static int leading(BigInteger[] vector) {
    int column = 0;
    while (column < vector.length && vector[column].signum() == 0) {
      column++;
    }
    return column;
  }

  /** The integer nearest to a quotient with a positive divisor; a tie goes down. */
  static BigInteger nearest(BigInteger dividend, BigInteger divisor) {
    BigInteger[] division = dividend.divideAndRemainder(divisor);
    BigInteger twice = division[1].shiftLeft(1);
    if (twice.compareTo(divisor) > 0) {
      return division[0].add(BigInteger.ONE);
    }
    return twice.negate().compareTo(divisor) >= 0
        ? division[0].subtract(BigInteger.ONE)
        : division[0];
  }

  /** Takes a multiple of a row from a vector, in place. */
  static void subtract(BigInteger[] vector, BigInteger factor, BigInteger[] row) {
    for (int i = 0; i < row.length && factor.signum() != 0; i++) {
      if (row[i].signum() != 0) {
        vector[i] = vector[i].subtract(factor.multiply(row[i]));
      }
    }
  }

  private void reduce(BigInteger[] vector, int afterColumn) {
    byPivot
        .tailMap(afterColumn, false)
        .forEach((pivot, row) -> subtract(vector, nearest(vector[pivot], row[pivot]), row));
  }

  /**
   * A unimodular step on two vectors that start in one column. Returns the combination that starts
   * with their greatest common divisor, and leaves a zero there in {@code rest}.
   */
  private static BigInteger[] merge(BigInteger[] row, BigInteger[] rest, int column) {
    BigInteger divisor = row[column].gcd(rest[column]);
    BigInteger a = row[column].divide(divisor);
    BigInteger b = rest[column].divide(divisor);
    BigInteger y = b.modInverse(a);
    BigInteger x = BigInteger.ONE.subtract(y.multiply(b)).divide(a);
    BigInteger[] merged = new BigInteger[row.length];
    for (int i = 0; i < row.length; i++) {
      merged[i] = x.multiply(row[i]).add(y.multiply(rest[i]));
      rest[i] = a.multiply(rest[i]).subtract(b.multiply(row[i]));
    }
    return merged;
  }

  private static BigInteger[] negate(BigInteger[] vector) {
    return Stream.of(vector).map(BigInteger::negate).toArray(BigInteger[]::new);
  }
}
