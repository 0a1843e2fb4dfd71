package org.wfalearn.maxplus;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.Test;
import org.wfalearn.api.InvalidInputException;
import org.wfalearn.api.testing.Automata;

class TropicalTest {
  @Test
  void eachSemiringHasItsOwnInfinity() {
    assertEquals(MaxPlus.INSTANCE.zero(), MaxPlus.INSTANCE.parse("-Infinity"));
    assertEquals(MinPlus.INSTANCE.zero(), MinPlus.INSTANCE.parse("Inf"));
    assertThrows(InvalidInputException.class, () -> MaxPlus.INSTANCE.parse("+inf"));
    assertThrows(InvalidInputException.class, () -> MinPlus.INSTANCE.parse("-inf"));
    assertThrows(InvalidInputException.class, () -> MaxPlusExact.INSTANCE.parse("inf"));
    assertThrows(InvalidInputException.class, () -> MaxPlus.INSTANCE.checked(Double.NaN));
  }

  @Test
  void thePapersExampleWeighsWhatItsTableSays() {
    assertEquals(35.0, Automata.paper(MaxPlus.INSTANCE).weightOf("a", "b"));
    assertEquals(ExactWeight.of(35), Automata.paper(MaxPlusExact.INSTANCE).weightOf("a", "b"));
    assertEquals(
        -35.0, Automata.paper(MaxPlus.INSTANCE).map(MinPlus.INSTANCE, w -> -w).weightOf("a", "b"));
  }

  @Test
  void exactWeightsOrderNegativeNumbers() {
    MaxPlusExact exact = MaxPlusExact.INSTANCE;
    assertEquals("-1/3", exact.plus(exact.parse("-1/2"), exact.parse("1/-3")).toString());
    assertEquals("-1", exact.plus(exact.parse("-1"), exact.parse("-2")).toString());
  }

  @Test
  void tidiesRoundingNoiseAndNothingMore() {
    MaxPlus max = MaxPlus.INSTANCE;
    assertEquals(0.3, max.tidy(Automata.parse(max, "0", "0", "" + (0.1 + 0.2))).weightOf("a"));
    assertEquals(Math.PI, max.tidy(Automata.parse(max, "0", "0", "" + Math.PI)).weightOf("a"));
  }
}
