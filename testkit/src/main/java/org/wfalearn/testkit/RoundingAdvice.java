package org.wfalearn.testkit;

import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.wfalearn.api.spi.Semiring;

/** Tells the author of a semiring that rounds without saying so what to implement. */
final class RoundingAdvice {
  private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?([eE][+-]?\\d+)?");

  /** A relative difference that floats, too, stay below. */
  private static final double ROUNDING = 1e-5;

  private static final int ROUNDING_TRIES = 100;

  private RoundingAdvice() {}

  /** The advice after trying a law on some weights; empty if it holds. */
  static <W> String after(Draws<W> draws) {
    Semiring<W> semiring = draws.semiring;
    for (int i = 0; i < ROUNDING_TRIES; i++) {
      W a = draws.weight();
      W b = draws.weight();
      W c = draws.weight();
      W left = semiring.times(semiring.times(a, b), semiring.plus(b, c));
      W right = semiring.times(a, semiring.plus(semiring.times(b, b), semiring.times(b, c)));
      if (!draws.same(left, right)) {
        return on(semiring, left, right);
      }
    }
    return "";
  }

  /** Weights of any type are taken to differ by rounding if the numbers in their texts do. */
  static <W> String on(Semiring<W> semiring, W expected, W actual) {
    double[] left = numbersIn(semiring.format(expected));
    double[] right = numbersIn(semiring.format(actual));
    boolean near =
        left.length > 0
            && left.length == right.length
            && IntStream.range(0, left.length)
                .allMatch(
                    i -> Math.abs(left[i] - right[i]) <= ROUNDING * Math.max(1, Math.abs(left[i])));
    return near
        ? " (that looks like rounding: implement Metric, and let Metric.roundingError return the"
            + " distance that rounding explains, such as 1e-11 of the weight)"
        : "";
  }

  private static double[] numbersIn(String text) {
    return NUMBER.matcher(text).results().mapToDouble(n -> Double.parseDouble(n.group())).toArray();
  }
}
