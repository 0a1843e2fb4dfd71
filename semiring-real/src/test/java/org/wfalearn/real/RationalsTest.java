package org.wfalearn.real;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wfalearn.api.Automaton;
import org.wfalearn.api.InvalidInputException;
import org.wfalearn.api.algebra.Span;
import org.wfalearn.api.run.Checkpoint;
import org.wfalearn.api.spi.Comparison;
import org.wfalearn.api.spi.Spans;
import org.wfalearn.api.testing.Automata;

class RationalsTest {
  private static final Rationals Q = Rationals.INSTANCE;

  @ParameterizedTest
  @CsvSource({
    "0.1, 1/10",
    "2/-6, -1/3",
    "-0/5, 0",
    "1e-2, 1/100",
    "9007199254740993, 9007199254740993"
  })
  void readsAndWritesExactly(String text, String written) {
    assertEquals(written, Q.format(Q.parse(text)));
  }

  @Test
  void refusesWhatIsNoFraction() {
    assertThrows(InvalidInputException.class, () -> Q.parse("1/0"));
    assertThrows(InvalidInputException.class, () -> Q.parse("-inf"));
    assertThrows(ArithmeticException.class, () -> Rational.of(1, 0));
  }

  @Property(tries = 300, seed = "7")
  void valuesDoNotDependOnTheirTerms(
      @ForAll int top,
      @ForAll @IntRange(min = 1) int bottom,
      @ForAll @IntRange(min = 1) int factor) {
    Rational plain = Rational.of(top, bottom);
    Rational inflated = Rational.of(-(long) top * factor, -(long) bottom * factor);
    assertEquals(plain, inflated);
    assertEquals(plain.hashCode(), inflated.hashCode());
    assertEquals((double) top / bottom, inflated.doubleValue());
  }

  @Test
  void ordersNegativeNumbers() {
    assertTrue(Rational.of(-1).compareTo(Rational.of(-2)) > 0);
  }

  @Test
  void aDifferenceTooSmallForADoubleIsStillOne() {
    assertTrue(Q.distance(Q.parse("1e-400"), Q.zero()) > 0);
  }

  @Test
  void anUnluckyPrimeChangesNothing() {
    Span<Rational> span = new RationalSpan();
    assertTrue(span.add(Automata.vector(Q, Residues.PRIME + " 0")));
    assertFalse(span.add(Automata.vector(Q, "1 0")));
    assertTrue(span.add(Automata.vector(Q, "1 1")));
    assertEquals(2, span.rank());

    Automaton<Rational> hidden =
        Automata.parse(Q, "1 0 0", "0 0 1", "0 " + Residues.PRIME + " 0; 0 0 1; 0 0 0");
    Comparison found = Q.compare(hidden, Automata.parse(Q, "0", "0", "0"), Checkpoint.NONE);
    assertEquals(new Comparison.Different(hidden.alphabet().word("a", "a")), found);
  }

  @Test
  void minimisesStatesThatAreRedundantEitherWay() {
    Automaton<Rational> padded = Automata.parse(Q, "1 1/2 0", "1 3 5", "1/3 0 0; 0 1/3 0; 1 1 7");
    Automaton<Rational> minimal =
        Spans.minimise(padded, List.of(), List.of(), RationalSpan::new, Checkpoint.NONE);
    assertEquals(1, minimal.states());
    Automata.assertAgree(padded, minimal, 6);
  }
}
