package org.wfalearn.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigInteger;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumeralsTest {
  @ParameterizedTest
  @CsvSource({"3., 3", ".5, 0.5", "+1e3, 1000", "' 2 ', 2", "−4, -4", "-0, 0", "1E-2, 0.01"})
  void readsNumbersAsPrinted(String text, double value) {
    assertEquals(value, Numerals.parseDouble(text));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "", "-", ".", "-.", "1.2.3", "NaN", "1f", "0x10", "1,5", "1 2", "1e", "inf", "1e999", "٣"
      })
  void refusesTheRest(String text) {
    assertThrows(InvalidInputException.class, () -> Numerals.parseDouble(text));
  }

  @ParameterizedTest
  @CsvSource({"-inf, -1", "-Infinity, -1", "-∞, -1", "INF, 1", "-.inf, -1", "info, 0"})
  void knowsInfinity(String text, int sign) {
    assertEquals(sign, Numerals.infinitySign(text));
  }

  @ParameterizedTest
  @CsvSource({"1/3, 1/3", "1/-3, -1/3", "0.1, 1/10", "1e2, 100/1", "2.5/0.5, 25/5"})
  void readsQuotientsExactly(String text, String expected) {
    Numerals.Quotient read = Numerals.parseQuotient(text);
    String[] parts = expected.split("/");
    assertEquals(
        read.numerator().multiply(new BigInteger(parts[1])),
        read.denominator().multiply(new BigInteger(parts[0])));
  }

  @ParameterizedTest
  @ValueSource(strings = {"1/0", "1e999999999", "1e-99999999999999999999", "1/2/3"})
  void refusesQuotientsItCannotHold(String text) {
    assertThrows(InvalidInputException.class, () -> Numerals.parseQuotient(text));
  }

  @Property(seed = "1")
  void formatReadsBack(@ForAll long bits) {
    double value = Double.longBitsToDouble(bits);
    net.jqwik.api.Assume.that(Double.isFinite(value));
    assertEquals(value + 0.0, Numerals.parseDouble(Numerals.format(value)));
  }
}
