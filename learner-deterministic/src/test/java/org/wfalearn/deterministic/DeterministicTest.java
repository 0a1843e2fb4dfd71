package org.wfalearn.deterministic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.wfalearn.api.Automaton;
import org.wfalearn.api.InvalidInputException;
import org.wfalearn.api.Structure;
import org.wfalearn.api.Word;
import org.wfalearn.api.run.Checkpoint;
import org.wfalearn.api.run.LearningResult;
import org.wfalearn.api.run.LearningRun;
import org.wfalearn.api.run.Outcome;
import org.wfalearn.api.run.Status;
import org.wfalearn.api.spi.Algorithm;
import org.wfalearn.api.spi.Attempt;
import org.wfalearn.api.spi.Attempt.Outlook;
import org.wfalearn.api.spi.Comparison;
import org.wfalearn.api.spi.Divisible;
import org.wfalearn.api.spi.ExactEquivalence;
import org.wfalearn.api.spi.Semiring;
import org.wfalearn.api.testing.Automata;
import org.wfalearn.api.testing.Machines;
import org.wfalearn.api.testing.Naturals;
import org.wfalearn.api.testing.Rounds;
import org.wfalearn.learner.Learning;
import org.wfalearn.learner.Plugins;
import org.wfalearn.maxplus.MaxPlus;
import org.wfalearn.maxplus.MaxPlusExact;
import org.wfalearn.maxplus.MinPlus;
import org.wfalearn.real.Rationals;
import org.wfalearn.real.Reals;

class DeterministicTest {
  private static final MaxPlus MAX = MaxPlus.INSTANCE;

  private static <W> Learning<W> blackBox(Automaton<W> like, Function<Word, W> function) {
    return Learning.over(like.semiring(), like.alphabet())
        .from(function)
        .with(options -> options.algorithm("deterministic"));
  }

  private static Automaton<Double> gaussian(int states, int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    return Machines.random(MAX, states, 3, 0, random, random::nextGaussian);
  }

  static Stream<Semiring<?>> semirings() {
    return Stream.of(
        MAX, MinPlus.INSTANCE, MaxPlusExact.INSTANCE, Rationals.INSTANCE, Reals.INSTANCE);
  }

  @ParameterizedTest
  @MethodSource("semirings")
  <W> void learnsMachinesWithAbsentWordsAndFinalWeights(Semiring<W> semiring) {
    for (int seed = 0; seed < (semiring instanceof Reals ? 9 : Rounds.of(30, 10)); seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      Automaton<W> target =
          Machines.random(
              semiring,
              1 + seed % 10,
              2 + seed % 2,
              0.15 * (seed % 3),
              random,
              () -> semiring.parse("0." + random.nextInt(6, 10)));
      LearningResult<W> result =
          Learning.of(target).with(options -> options.algorithm("deterministic")).run();
      String what = "seed " + seed + ": " + result;
      assertEquals(
          semiring instanceof Reals ? Status.TESTED : Status.PROVED, result.status(), what);
      assertTrue(result.model().deterministic().isPresent(), what);
      assertTrue(result.model().states() <= Structure.of(target).usefulStates(), what);
      Comparison comparison =
          ((ExactEquivalence<W>) semiring).compare(target, result.model(), Checkpoint.NONE);
      assertFalse(comparison instanceof Comparison.Different, what + comparison);
    }
  }

  @Test
  void learnsACacheFromItsTotalMisses() {
    Automaton<Double> cache = Machines.cache(MAX, 3, 4, false);
    LearningResult<Double> result = blackBox(cache, cache::weightOf).run();
    assertEquals(Status.TESTED, result.status());
    assertEquals(new Comparison.Equal(), MAX.compare(cache, result.model(), Checkpoint.NONE));
    assertTrue(result.reason().contains("each of " + result.model().states() + " states"));
  }

  @Test
  void roundingMakesNoStates() {
    Automaton<Double> target = gaussian(20, 1);
    LearningResult<Double> result = blackBox(target, target::weightOf).run();
    assertEquals(Status.TESTED, result.status());
    assertEquals(Structure.of(target).usefulStates(), result.model().states());
  }

  @Test
  void answersPrintedToTwoDecimalsAreLearnedUnderATolerance() {
    for (int seed = 0; seed < 4; seed++) {
      Automaton<Double> target = gaussian(12, seed);
      LearningResult<Double> result =
          blackBox(target, word -> Math.rint(100 * target.weightOf(word)) / 100)
              .with(options -> options.tolerance(0.02))
              .run();
      assertEquals(Status.TESTED, result.status(), result.reason());
      assertEquals(Structure.of(target).usefulStates(), result.model().states());
      Word word = target.alphabet().wordOf(new SplittableRandom(seed).ints(60, 0, 3).toArray());
      assertEquals(target.weightOf(word), result.model().weightOf(word), 0.02);
    }
  }

  @Test
  void noiseIsAveragedOutUnderAnAcceptedRmse() {
    Automaton<Double> target = gaussian(8, 5);
    LearningResult<Double> result =
        blackBox(
                target,
                w -> target.weightOf(w) + 0.01 * new SplittableRandom(w.hashCode()).nextGaussian())
            .with(options -> options.acceptRmse(0.013))
            .run();
    assertEquals(Status.TESTED, result.status(), result.reason());
    assertEquals(Structure.of(target).usefulStates(), result.model().states());
  }

  @Test
  void statesThatDifferByLessThanTheSlackAreStillToldApart() {
    Automaton<Double> cache = Machines.cache(MAX, 2, 3, true);
    LearningResult<Double> result =
        blackBox(cache, cache::weightOf).with(options -> options.tolerance(0.9)).run();
    assertEquals(Status.TESTED, result.status(), result.reason());
    for (Word word : Automata.wordsUpTo(cache.alphabet(), 6)) {
      assertEquals(cache.weightOf(word), result.model().weightOf(word), 0.9);
    }
  }

  @Test
  void aSystemWithNoDeterministicModelStopsAndSaysSo() {
    Automaton<Double> target = Automata.divergent(MAX);
    LearningResult<Double> result =
        blackBox(target, target::weightOf).with(options -> options.maxStates(30)).run();
    assertEquals(Status.STOPPED, result.status());
    assertTrue(result.reason().contains("more than 30 states"), result.reason());
    assertEquals(target.weightOf("a", "a", "b"), result.model().weightOf("a", "a", "b"));
  }

  @Test
  void aRunThatIsOutOfQueriesKeepsItsStates() {
    Automaton<Double> target = gaussian(200, 2);
    LearningResult<Double> result =
        blackBox(target, target::weightOf).with(options -> options.maxQueries(300)).run();
    assertEquals(Status.STOPPED, result.status());
    assertEquals(300, result.queries().words());
    assertTrue(result.model().states() > 50, result::toString);
  }

  @Test
  void mostQueriesComeInBatches() {
    Automaton<Double> target = Machines.cache(MAX, 3, 5, true);
    List<Integer> batches = new ArrayList<>();
    long words =
        Learning.over(MAX, target.alphabet())
            .fromOracle(
                (asked, answers, checkpoint) -> {
                  batches.add(asked.size());
                  asked.forEach(word -> answers.add(target.weightOf(word)));
                })
            .with(options -> options.algorithm("deterministic").tests(500))
            .run()
            .queries()
            .words();
    assertTrue(batches.stream().filter(size -> size == 1).count() < words / 8, batches::toString);
  }

  @Test
  void aSemiringThatCannotDivideIsRefusedByName() {
    assertTrue(
        assertThrows(
                InvalidInputException.class,
                () -> Plugins.discover().algorithm(Naturals.INSTANCE, "deterministic"))
            .getMessage()
            .contains("divide"));
  }

  @Test
  void autoLearnsAMachineOnWhichTheTableDoesNotClose() {
    Automaton<Double> target = Machines.predictor(MAX, 1);
    LearningResult<Double> result =
        Learning.over(MAX, target.alphabet()).from(target::weightOf).run();
    assertEquals("deterministic", result.algorithm());
    assertEquals(new Comparison.Equal(), MAX.compare(target, result.model(), Checkpoint.NONE));
  }

  /** Under auto, a good outlook would let a wrong model hold up the other algorithms. */
  @Test
  void aRoundThatMeasuresAnRmseIsNoSignOfANearlyRightModel() {
    Automaton<Double> target = gaussian(8, 5);
    List<Outlook> afterFailedRounds = new ArrayList<>();
    Algorithm inShortTurns =
        new Algorithm() {
          @Override
          public String name() {
            return "in-short-turns";
          }

          @Override
          public <W> Outcome<W> learn(LearningRun<W> run) {
            Attempt<W> attempt = new DeterministicLoop<>(run, (Divisible<W>) run.semiring());
            Optional<Outcome<W>> outcome = attempt.takeTurn(1);
            for (; outcome.isEmpty(); outcome = attempt.takeTurn(1)) {
              if (run.queries().equivalence() > 0) {
                afterFailedRounds.add(attempt.outlook());
              }
            }
            return outcome.get();
          }
        };
    blackBox(target, target::weightOf)
        .plugins(Plugins.discover().with(inShortTurns))
        .with(options -> options.algorithm(inShortTurns.name()).acceptRmse(0.001))
        .run();
    assertFalse(afterFailedRounds.isEmpty(), "no round failed");
    assertFalse(afterFailedRounds.contains(Outlook.GOOD), afterFailedRounds::toString);
  }
}
