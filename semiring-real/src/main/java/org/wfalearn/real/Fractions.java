package org.wfalearn.real;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.Stream;
import org.wfalearn.api.algebra.Weights;

/**
 * A vector of fractions as integers over one positive denominator. Sums and products of these need
 * no greatest common divisors, which are where nearly all the time of exact arithmetic goes.
 */
final class Fractions implements Weights<Rational> {
  final BigInteger[] numerators;
  final BigInteger denominator;

  Fractions(BigInteger[] numerators, BigInteger denominator) {
    this.numerators = numerators;
    this.denominator = denominator;
  }

  static Fractions of(Weights<Rational> vector) {
    return vector instanceof Fractions ready ? ready : of(vector.toList());
  }

  static Fractions of(List<Rational> entries) {
    BigInteger common = BigInteger.ONE;
    for (Rational entry : entries) {
      BigInteger own = entry.denominator();
      BigInteger rest = common.mod(own);
      if (rest.signum() != 0) {
        common = common.multiply(own.divide(own.gcd(rest)));
      }
    }
    BigInteger[] numerators = new BigInteger[entries.size()];
    for (int i = 0; i < numerators.length; i++) {
      Rational entry = entries.get(i);
      numerators[i] = entry.numerator().multiply(common.divide(entry.denominator()));
    }
    return new Fractions(numerators, common);
  }

  /** The same vector divided by a positive integer, of which as much as possible is cancelled. */
  Fractions over(BigInteger divisor) {
    BigInteger shared = divisor;
    for (int i = 0; i < numerators.length && !shared.equals(BigInteger.ONE); i++) {
      shared = shared.gcd(numerators[i].mod(shared));
    }
    BigInteger[] reduced = numerators.clone();
    for (int i = 0; i < reduced.length && !shared.equals(BigInteger.ONE); i++) {
      reduced[i] = reduced[i].divide(shared);
    }
    return new Fractions(reduced, denominator.multiply(divisor.divide(shared)));
  }

  Fractions followedBy(Fractions other) {
    BigInteger[] joined =
        Stream.concat(
                Stream.of(numerators).map(other.denominator::multiply),
                Stream.of(other.numerators).map(denominator::multiply))
            .toArray(BigInteger[]::new);
    return new Fractions(joined, denominator.multiply(other.denominator));
  }

  @Override
  public int size() {
    return numerators.length;
  }

  @Override
  public Rational get(int index) {
    return Rational.of(numerators[index], denominator);
  }

  @Override
  public String toString() {
    return toList().toString();
  }
}
