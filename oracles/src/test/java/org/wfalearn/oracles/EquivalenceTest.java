package org.wfalearn.oracles;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wfalearn.api.Alphabet;
import org.wfalearn.api.Automaton;
import org.wfalearn.api.InvalidInputException;
import org.wfalearn.api.Word;
import org.wfalearn.api.run.Acceptance;
import org.wfalearn.api.run.Checkpoint;
import org.wfalearn.api.run.Parallelism;
import org.wfalearn.api.run.Score;
import org.wfalearn.api.run.Verdict;
import org.wfalearn.api.testing.Automata;
import org.wfalearn.api.testing.Machines;
import org.wfalearn.api.testing.Naturals;
import org.wfalearn.oracles.equivalence.CompleteTests;

class EquivalenceTest {
  private static final Naturals NATURALS = Naturals.INSTANCE;
  private static final Alphabet AB = Automata.letters(2);
  private static final Automaton<Long> ONE = Automata.parse(NATURALS, "1", "1", "1", "1");

  private final List<Word> asked = new ArrayList<>();

  private Examiner<Long> examiner(
      Equivalence how, Acceptance acceptance, long seed, Function<Word, Long> function) {
    Target<Long> target =
        Target.ofFunction(
            NATURALS,
            AB,
            word -> {
              asked.add(word);
              return function.apply(word);
            });
    QueryCache<Long> cache =
        new QueryCache<>(NATURALS, AB, target.oracle(Parallelism.NONE), 100_000, Checkpoint.NONE);
    return how.examiner(
        target,
        cache,
        acceptance,
        new Scoring(acceptance.tolerance(), Parallelism.NONE, Checkpoint.NONE),
        seed);
  }

  private static Equivalence by(Equivalence.Method method, OptionalInt maxLength) {
    return new Equivalence(method, OptionalInt.empty(), maxLength, Optional.empty());
  }

  private static Equivalence listed(List<Word> words) {
    return new Equivalence(
        Equivalence.Method.AUTO, OptionalInt.empty(), OptionalInt.empty(), Optional.of(words));
  }

  @Test
  void aListGivesItsWorstWordFirst() {
    Verdict verdict =
        examiner(
                listed(Automata.wordsUpTo(AB, 3)),
                Acceptance.STRICT,
                0,
                word -> word.equals(AB.word("b", "a")) ? 9L : word.length())
            .examine(ONE);
    assertEquals(AB.word("b", "a"), verdict.counterexamples().get(0));
    assertEquals(new Score(15, verdict.score().rmse(), 8, 2 / 15.0), verdict.score());
    assertEquals(Math.sqrt((1 + 3 + 64 + 8 * 4) / 15.0), verdict.score().rmse(), 1e-12);
  }

  @ParameterizedTest
  @CsvSource({"0, 1.01, true", "0, 0.99, false", "5, 0.99, false", "2, , true", "1.9, , false"})
  void acceptsOnTheWorstWordOrOnTheRmse(double tolerance, Double rmse, boolean accepted) {
    Acceptance acceptance =
        new Acceptance(tolerance, rmse == null ? OptionalDouble.empty() : OptionalDouble.of(rmse));
    List<Word> four = Automata.wordsUpTo(AB, 2).subList(0, 4);
    assertEquals(
        accepted,
        examiner(listed(four), acceptance, 0, word -> word.isEmpty() ? 3L : 1L)
            .examine(ONE)
            .accepted());
  }

  @Test
  void exhaustiveTestsTryEveryWordOnce() {
    Verdict verdict =
        examiner(
                by(Equivalence.Method.EXHAUSTIVE, OptionalInt.of(8)),
                Acceptance.STRICT,
                0,
                word -> 1L)
            .examine(ONE);
    assertEquals(Automata.wordsUpTo(AB, 8), asked);
    assertEquals("passed all 511 words up to length 8", verdict.reason());
  }

  @Test
  void randomTestsFollowTheSeedAndAreFreshEachRound() {
    Examiner<Long> first =
        examiner(
            by(Equivalence.Method.RANDOM, OptionalInt.empty()), Acceptance.STRICT, 7, word -> 1L);
    assertEquals("passed 1000 random tests", first.examine(ONE).reason());
    List<Word> round = first.latest().words();
    first.examine(ONE);
    assertNotEquals(round, first.latest().words());
    Examiner<Long> again =
        examiner(
            by(Equivalence.Method.RANDOM, OptionalInt.empty()), Acceptance.STRICT, 7, word -> 1L);
    again.examine(ONE);
    assertEquals(round, again.latest().words());
  }

  @Test
  void aFewRandomTestsAreLongUnlessTheLengthIsBounded() {
    Function<Word, Long> late = word -> word.length() > 40 ? 2L : 1L;
    assertFalse(examiner(Equivalence.DEFAULT, Acceptance.STRICT, 0, late).examine(ONE).accepted());
    assertTrue(
        examiner(by(Equivalence.Method.RANDOM, OptionalInt.of(40)), Acceptance.STRICT, 0, late)
            .examine(ONE)
            .accepted());
  }

  @Test
  void aBlackBoxCannotBeComparedExactly() {
    Equivalence exact = by(Equivalence.Method.EXACT, OptionalInt.empty());
    assertThrows(
        InvalidInputException.class, () -> examiner(exact, Acceptance.STRICT, 0, word -> 1L));
  }

  @Test
  void guidedTestsGrowWithTheModelUnlessTheirNumberIsGiven() {
    Automaton<Long> ring =
        Machines.explore(
            NATURALS, 2, 0, (at, letter) -> new Machines.Move<>((at + letter) % 10, 1));
    String reason =
        examiner(Equivalence.DEFAULT, Acceptance.STRICT, 0, word -> 1L).examine(ring).reason();
    assertTrue(reason.startsWith("passed 2600 guided tests"), reason);
    assertTrue(reason.contains("every symbol from each of 10 states"), reason);
    Equivalence few =
        new Equivalence(
            Equivalence.Method.AUTO, OptionalInt.of(5), OptionalInt.empty(), Optional.empty());
    reason = examiner(few, Acceptance.STRICT, 0, word -> 1L).examine(ring).reason();
    assertTrue(
        reason.startsWith("passed 5 guided tests") && reason.contains("of the 20 pairs"), reason);
  }

  @ParameterizedTest
  @CsvSource({"-2", "2147483647"})
  void extraStatesThatWouldLeaveNoTestAreRefused(int extra) {
    Target<Long> target = Target.of(ONE);
    QueryCache<Long> cache =
        new QueryCache<>(NATURALS, AB, target.oracle(Parallelism.NONE), 100, Checkpoint.NONE);
    Scoring scoring = new Scoring(0, Parallelism.NONE, Checkpoint.NONE);
    assertThrows(
        InvalidInputException.class,
        () ->
            Equivalence.DEFAULT.examiner(
                new CompleteTests(),
                OptionalInt.of(extra),
                target,
                cache,
                Acceptance.STRICT,
                scoring,
                0));
  }

  @Test
  void guidedTestsRunACounterOut() {
    Function<Word, Long> tires = word -> word.toString().contains("b ".repeat(22)) ? 2L : 1L;
    assertFalse(examiner(Equivalence.DEFAULT, Acceptance.STRICT, 0, tires).examine(ONE).accepted());
  }
}
