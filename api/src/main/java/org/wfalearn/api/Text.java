package org.wfalearn.api;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Puts users' text and numbers into one-line messages, the same in every locale. */
public final class Text {
  private static final int QUOTED_LENGTH = 120;

  private Text() {}

  /** The text in double quotes, with control characters escaped, cut short when it is long. */
  public static String quote(String text) {
    return '"' + abbreviate(text, QUOTED_LENGTH) + '"';
  }

  /** At most about {@code length} characters of the text, with control characters escaped. */
  public static String abbreviate(String text, int length) {
    StringBuilder shown = new StringBuilder();
    text.codePoints()
        .limit(length)
        .forEach(
            c -> {
              if (Character.isISOControl(c) || Character.getType(c) == Character.FORMAT) {
                shown.append(String.format(Locale.ROOT, "\\u%04x", c));
              } else {
                shown.appendCodePoint(c);
              }
            });
    return text.codePointCount(0, text.length()) > length ? shown + "..." : shown.toString();
  }

  /** A measured number to four significant digits, without trailing zeros. */
  public static String number(double value) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "unknown" : value > 0 ? "inf" : "-inf";
    }
    BigDecimal rounded = new BigDecimal(value).round(new MathContext(4)).stripTrailingZeros();
    boolean plain = value == 0 || (Math.abs(value) >= 1e-4 && Math.abs(value) < 1e9);
    return plain ? rounded.toPlainString() : rounded.toString().replace('E', 'e');
  }

  /** A count with its noun, as in "1 state" and "3 states". */
  public static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}
