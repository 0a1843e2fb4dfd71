package org.wfalearn.maxplus;

import java.util.Objects;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.wfalearn.api.Numerals;

/** A rational number or -inf: a weight of {@link MaxPlusExact}. Immutable. */
public final class ExactWeight implements Comparable<ExactWeight> {
  /** The weight of no path. */
  public static final ExactWeight NEGATIVE_INFINITY = new ExactWeight(null);

  private final @Nullable BigFraction value;

  private ExactWeight(@Nullable BigFraction value) {
    this.value = value;
  }

  /** An integer weight. */
  public static ExactWeight of(long value) {
    return of(BigFraction.of(value));
  }

  /** A rational weight. */
  public static ExactWeight of(BigFraction value) {
    return new ExactWeight(value);
  }

  /** Whether this is a number rather than -inf. */
  public boolean isFinite() {
    return value != null;
  }

  /**
   * The number.
   *
   * @throws ArithmeticException if this is -inf
   */
  public BigFraction finite() {
    if (value == null) {
      throw new ArithmeticException("-inf is not a rational number");
    }
    return value;
  }

  @Override
  public int compareTo(ExactWeight other) {
    if (value == null || other.value == null) {
      return Boolean.compare(isFinite(), other.isFinite());
    }
    // The sign of the difference: BigFraction's own compareTo misorders two negative numbers.
    return value.subtract(other.value).signum();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ExactWeight that && Objects.equals(value, that.value);
  }

  @Override
  public int hashCode() {
    return Objects.hashCode(value);
  }

  /** The weight as {@code 3}, {@code -1/3} or {@code -inf}. */
  @Override
  public String toString() {
    return value == null
        ? "-inf"
        : new Numerals.Quotient(value.getNumerator(), value.getDenominator()).toString();
  }
}
