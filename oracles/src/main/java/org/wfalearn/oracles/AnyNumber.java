package org.wfalearn.oracles;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import org.wfalearn.api.Numerals;
import org.wfalearn.api.spi.Metric;

/**
 * Numbers as text, for the answers of a black box whose semiring is still to be chosen. {@link
 * Target#in} reads them in each semiring with all their digits. Make a weight with {@link #parse},
 * which takes a decimal, a quotient or an infinity, and gives equal decimals one spelling. The
 * operations, maximum and minimum, only make this a semiring; no model is learned over it.
 */
public final class AnyNumber implements Metric<String> {
  /** The one instance. */
  public static final AnyNumber INSTANCE = new AnyNumber();

  /** Two answers to one word that are not whole may differ by this share, as sums of doubles do. */
  private static final double ROUNDING = 1e-9;

  private final Comparator<String> order =
      Comparator.comparingDouble(this::toDouble).thenComparing(Comparator.naturalOrder());

  private AnyNumber() {}

  @Override
  public String name() {
    return "auto";
  }

  @Override
  public String description() {
    return "any number, until a semiring is chosen";
  }

  @Override
  public String zero() {
    return "-inf";
  }

  @Override
  public String one() {
    return "inf";
  }

  @Override
  public String plus(String left, String right) {
    return order.compare(left, right) < 0 ? right : left;
  }

  @Override
  public String times(String left, String right) {
    return order.compare(left, right) < 0 ? left : right;
  }

  @Override
  public String parse(String text) {
    int sign = Numerals.infinitySign(text);
    if (sign != 0) {
      return sign < 0 ? zero() : one();
    }
    return text.contains("/") ? Numerals.parseQuotient(text).toString() : decimal(text);
  }

  private static String decimal(String text) {
    BigDecimal value = Numerals.parseExact(text).stripTrailingZeros();
    return value.scale() <= 0 ? value.toPlainString() : value.toString().replace('E', 'e');
  }

  @Override
  public String format(String weight) {
    return weight;
  }

  @Override
  public boolean isCommutative() {
    return true;
  }

  @Override
  public String defaultSolver() {
    return "none";
  }

  @Override
  public double toDouble(String weight) {
    int sign = Numerals.infinitySign(weight);
    int slash = weight.indexOf('/');
    if (sign != 0 || slash < 0) {
      return sign != 0 ? sign * Double.POSITIVE_INFINITY : Double.parseDouble(weight);
    }
    return new BigDecimal(weight.substring(0, slash))
        .divide(new BigDecimal(weight.substring(slash + 1)), MathContext.DECIMAL64)
        .doubleValue();
  }

  @Override
  public double roundingError(String weight, double scale) {
    double size = Math.abs(toDouble(weight));
    return size == Math.rint(size) ? 0 : ROUNDING * size;
  }
}
