package org.wfalearn.maxplus;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.wfalearn.api.Automaton;
import org.wfalearn.api.Word;
import org.wfalearn.api.run.Checkpoint;
import org.wfalearn.api.spi.Comparison;
import org.wfalearn.api.spi.ExactEquivalence;
import org.wfalearn.api.spi.Metric;
import org.wfalearn.api.spi.Semiring;
import org.wfalearn.api.testing.Automata;

class TropicalEquivalenceTest {
  private static final MaxPlus MAX = MaxPlus.INSTANCE;

  @Property(seed = "1", tries = 150)
  void agreesWithTryingEveryShortWord(@ForAll long seed) {
    agrees(MAX, seed, "%d");
    agrees(MinPlus.INSTANCE, seed, "0.%d");
    agrees(MaxPlusExact.INSTANCE, seed, "%d/3");
    agrees(MaxPlusExact.INSTANCE, seed, "%d00000000000000000000/7");
  }

  /** The two automata differ in one weight, which often lies on no best path. */
  private static <W> void agrees(ExactEquivalence<W> semiring, long seed, String form) {
    Automaton<W> left = drawn(semiring, seed, form, -1);
    Automaton<W> right = drawn(semiring, seed, form, Math.floorMod(seed, 12));
    Metric<W> metric = (Metric<W>) semiring;
    Optional<Word> first =
        Automata.wordsUpTo(left.alphabet(), 8).stream()
            .filter(word -> metric.distance(left.weightOf(word), right.weightOf(word)) > 1e-9)
            .findFirst();
    Comparison found = semiring.compare(left, right, Checkpoint.NONE);
    if (found instanceof Comparison.Different different) {
      assertTrue(
          metric.distance(left.weightOf(different.word()), right.weightOf(different.word()))
              > 1e-9);
      assertEquals(first.orElse(different.word()).length(), different.word().length());
    } else {
      assertEquals(Optional.empty(), first);
    }
  }

  private static <W> Automaton<W> drawn(Semiring<W> semiring, long seed, String form, int changed) {
    Random random = new Random(seed);
    AtomicInteger index = new AtomicInteger();
    return Automata.random(
        semiring,
        2,
        2,
        () -> {
          int value = random.nextInt(6) + (index.getAndIncrement() == changed ? 1 : 0);
          return value == 0 ? semiring.zero() : semiring.parse(form.formatted(value));
        });
  }

  @Property(seed = "2", tries = 300)
  void aSimulationProvesOnlyWhatIsTrue(@ForAll long seed) {
    Automaton<Double> left = drawn(MAX, seed, "%d", -1);
    Automaton<Double> right = drawn(MAX, seed, "%d", Math.floorMod(seed, 12));
    assertTrue(Simulation.provesEqual(left, left, Checkpoint.NONE));
    if (Simulation.provesEqual(left, right, Checkpoint.NONE)) {
      Automata.assertAgree(left, right, 9);
    }
  }

  @Test
  void provesAShiftedCopyWhoseVectorsNeverRepeat() {
    Automaton<Double> shifted =
        Automata.parse(
            MAX,
            "0 5 0",
            "0 -inf -inf",
            "0 -inf -inf; -inf 1 -inf; -inf -inf 2",
            "-inf -inf -inf; -5 -inf -inf; -inf -inf -inf",
            "-inf -inf -inf; -inf -inf -inf; 0 -inf -inf");
    assertEquals(
        new Comparison.Equal(), MAX.compare(Automata.divergent(MAX), shifted, Checkpoint.NONE));
  }

  @Test
  void findsADifferenceThatOnlyALongWordShows() {
    Automaton<Double> zero = Automata.parse(MAX, "0", "0", "0");
    Comparison found =
        MAX.compare(zero, Automata.parse(MAX, "0 -500", "0 0", "0 -inf; -inf 1"), Checkpoint.NONE);
    assertEquals(501, assertInstanceOf(Comparison.Different.class, found).word().length());
  }

  @Test
  void isUndecidedRatherThanWrongPastItsCap() {
    Automaton<Double> zero = Automata.parse(MAX, "0", "0", "0");
    Automaton<Double> late =
        Automata.parse(MAX, "0 -1000000 -1", "0 0 0", "0 -inf -inf; -inf 1 -inf; -inf -inf -1");
    assertInstanceOf(Comparison.Undecided.class, MAX.compare(zero, late, Checkpoint.NONE));
  }

  @Test
  void roundedWeightsAreNeverProvedEqual() {
    Automaton<Double> left = Automata.parse(MAX, "0", "1", "" + Math.PI);
    assertFalse(MAX.isExact(left));
    assertInstanceOf(
        Comparison.Undecided.class,
        MAX.compare(left, Automata.parse(MAX, "1", "0", "" + Math.PI), Checkpoint.NONE));
    assertInstanceOf(
        Comparison.Different.class,
        MAX.compare(left, Automata.parse(MAX, "1", "0", "3.1415"), Checkpoint.NONE));
  }
}
