package org.wfalearn.api;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads and writes numbers as people and programs print them, for semirings to share. It accepts
 * {@code 3}, {@code +3.}, {@code .5} and {@code 1e3}, and refuses Java's extras ({@code 1f}, hex).
 * Every refusal is an {@link InvalidInputException}.
 */
public final class Numerals {
  /** The most characters that a number may have. */
  public static final int MAX_DIGITS = 100_000;

  /** The largest power of ten that a number read exactly may name. */
  public static final int MAX_EXPONENT = 10_000;

  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?+(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE]([+-]?+\\d++))?+");
  private static final Pattern COMMA = Pattern.compile("[+-]?+[\\d.]*+,[\\d.,eE+-]++");
  private static final Pattern INFINITY =
      Pattern.compile("[+-]?+(?:\\.?inf|infinity|∞)", Pattern.CASE_INSENSITIVE);

  private Numerals() {}

  /** 1 for {@code inf}, {@code Infinity} or {@code ∞} in any case, -1 with a minus, else 0. */
  public static int infinitySign(String text) {
    String plain = plain(text);
    if (plain.isEmpty()
        || Character.isDigit(plain.charAt(plain.length() - 1))
        || !INFINITY.matcher(plain).matches()) {
      return 0;
    }
    return plain.charAt(0) == '-' ? -1 : 1;
  }

  /** The nearest double to a finite decimal. */
  public static double parseDouble(String text) {
    double value = Double.parseDouble(isOrdinary(text) ? text : decimal(text).group());
    if (Double.isInfinite(value)) {
      throw new InvalidInputException(Text.quote(text) + " is too large for a double");
    }
    return value + 0.0;
  }

  /** The exact value of a finite decimal. */
  public static BigDecimal parseExact(String text) {
    Matcher decimal = decimal(text);
    String exponent = decimal.group(1);
    if (exponent != null && Math.abs(Double.parseDouble(exponent)) > MAX_EXPONENT) {
      throw new InvalidInputException(
          Text.quote(text) + " has an exponent beyond the limit of " + MAX_EXPONENT);
    }
    return new BigDecimal(decimal.group());
  }

  /** The exact value of a finite decimal or of a quotient of two, such as {@code 1/3}. */
  public static Quotient parseQuotient(String text) {
    int slash = text.indexOf('/');
    BigDecimal top = parseExact(slash < 0 ? text : text.substring(0, slash));
    BigDecimal bottom = slash < 0 ? BigDecimal.ONE : parseExact(text.substring(slash + 1));
    if (bottom.signum() == 0) {
      throw new InvalidInputException(Text.quote(text) + " divides by zero");
    }
    int shift = Math.max(top.scale(), bottom.scale());
    return new Quotient(
        top.scaleByPowerOfTen(shift).toBigIntegerExact(),
        bottom.scaleByPowerOfTen(shift).toBigIntegerExact());
  }

  /**
   * A rational number, not necessarily in lowest terms.
   *
   * @param numerator the dividend
   * @param denominator the divisor, which is not zero
   */
  public record Quotient(BigInteger numerator, BigInteger denominator) {
    /** The number as {@code 3} or {@code -1/3}, with the sign in front. */
    @Override
    public String toString() {
      BigInteger top = denominator.signum() < 0 ? numerator.negate() : numerator;
      BigInteger bottom = denominator.abs();
      return bottom.equals(BigInteger.ONE) ? top.toString() : top + "/" + bottom;
    }
  }

  /** A finite double in digits that read back as the same double; integers have no point. */
  public static String format(double value) {
    if (value == Math.rint(value) && Math.abs(value) < 1e15) {
      return Long.toString((long) value);
    }
    String text = Double.toString(value);
    return text.replace(".0E", "E").replace('E', 'e');
  }

  /**
   * Digits with perhaps a minus and a point: most of a large file, and quicker than the pattern.
   */
  private static boolean isOrdinary(String text) {
    int start = text.startsWith("-") ? 1 : 0;
    int point = text.indexOf('.');
    for (int i = start; i < text.length(); i++) {
      if (i != point && (text.charAt(i) < '0' || text.charAt(i) > '9')) {
        return false;
      }
    }
    return text.length() > start + (point < 0 ? 0 : 1) && text.length() <= MAX_DIGITS;
  }

  private static String plain(String text) {
    return text.strip().replace('−', '-');
  }

  private static Matcher decimal(String text) {
    if (text.length() > MAX_DIGITS) {
      throw new InvalidInputException(
          "a number has " + text.length() + " characters; the limit is " + MAX_DIGITS);
    }
    String plain = plain(text);
    Matcher decimal = DECIMAL.matcher(plain);
    if (decimal.matches()) {
      return decimal;
    }
    String cause = " is not a number";
    if (COMMA.matcher(plain).matches()) {
      cause = " has a comma; write decimals with a point and no thousands separator";
    } else if (infinitySign(plain) != 0) {
      cause = " is not a finite number";
    }
    throw new InvalidInputException(Text.quote(text) + cause);
  }
}
