package org.wfalearn.real;

import java.math.BigInteger;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.wfalearn.api.Numerals;

/**
 * A weight of {@link Rationals}. Immutable. It is brought to lowest terms only when those are
 * needed: a wrong hypothesis gives long words fractions of thousands of digits, which are only ever
 * compared, and reducing them would take most of a run.
 */
public final class Rational implements Comparable<Rational> {
  /** The number 0. */
  public static final Rational ZERO = of(0);

  /** The number 1. */
  public static final Rational ONE = of(1);

  private final BigInteger top;
  private final BigInteger bottom;
  private volatile @Nullable BigFraction lowest;

  private Rational(BigInteger top, BigInteger bottom) {
    if (bottom.signum() == 0) {
      throw new ArithmeticException("the denominator is zero");
    }
    this.top = bottom.signum() < 0 ? top.negate() : top;
    this.bottom = bottom.abs();
  }

  /** A whole number. */
  public static Rational of(long value) {
    return of(value, 1);
  }

  /** A quotient, whose denominator must not be zero. */
  public static Rational of(long numerator, long denominator) {
    return of(BigInteger.valueOf(numerator), BigInteger.valueOf(denominator));
  }

  /** A quotient, whose denominator must not be zero. */
  public static Rational of(BigInteger numerator, BigInteger denominator) {
    return new Rational(numerator, denominator);
  }

  /** The value of a fraction. */
  public static Rational of(BigFraction value) {
    Rational rational = of(value.getNumerator(), value.getDenominator());
    rational.lowest = value;
    return rational;
  }

  /** This number in lowest terms, to compute with. */
  public BigFraction fraction() {
    BigFraction known = lowest;
    if (known == null) {
      known = BigFraction.of(top, bottom);
      lowest = known;
    }
    return known;
  }

  /** -1, 0 or 1, as the number is negative, zero or positive. */
  public int signum() {
    return top.signum();
  }

  /** The nearest double, which may be zero or infinite. */
  public double doubleValue() {
    int shift = Long.SIZE + bottom.bitLength() - top.bitLength();
    BigInteger[] division =
        top.abs()
            .shiftLeft(Math.max(0, shift))
            .divideAndRemainder(bottom.shiftLeft(Math.max(0, -shift)));
    BigInteger digits = division[1].signum() == 0 ? division[0] : division[0].setBit(0);
    return Math.scalb(signum() * digits.doubleValue(), -shift);
  }

  /** The numerator as it was given, which may share a factor with {@link #denominator}. */
  BigInteger numerator() {
    return top;
  }

  BigInteger denominator() {
    return bottom;
  }

  Rational minus(Rational other) {
    return of(
        top.multiply(other.bottom).subtract(other.top.multiply(bottom)),
        bottom.multiply(other.bottom));
  }

  @Override
  public int compareTo(Rational other) {
    return top.multiply(other.bottom).compareTo(other.top.multiply(bottom));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Rational that && signum() == that.signum() && compareTo(that) == 0;
  }

  @Override
  public int hashCode() {
    return Double.hashCode(doubleValue());
  }

  /** The number in lowest terms, as {@code 3} or {@code -1/3}. */
  @Override
  public String toString() {
    return new Numerals.Quotient(fraction().getNumerator(), fraction().getDenominator()).toString();
  }
}
