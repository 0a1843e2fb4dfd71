package org.wfalearn.deterministic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.wfalearn.api.Automaton;
import org.wfalearn.api.run.LearningResult;
import org.wfalearn.api.run.Status;
import org.wfalearn.api.spi.Semiring;
import org.wfalearn.api.testing.Automata;
import org.wfalearn.api.testing.Machines;
import org.wfalearn.api.testing.Rounds;
import org.wfalearn.learner.Learning;
import org.wfalearn.maxplus.MaxPlus;
import org.wfalearn.real.Rationals;

class OldModelTest {
  static Stream<Semiring<?>> semirings() {
    return Stream.of(MaxPlus.INSTANCE, Rationals.INSTANCE);
  }

  /** The old model is the same, one letter apart, short of a letter, or quite another. */
  @ParameterizedTest
  @MethodSource("semirings")
  <W> void anyOldModelLeadsToTheSmallestRightOne(Semiring<W> semiring) {
    for (int seed = 0; seed < Rounds.of(120, 20); seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      int states = 1 + seed % 11;
      double missing = 0.15 * (seed % 3);
      Supplier<Automaton<W>> draw =
          () ->
              Machines.random(
                  semiring,
                  states,
                  3,
                  missing,
                  random,
                  () -> semiring.parse(Integer.toString(random.nextInt(1, 3))));
      Automaton<W> target = draw.get();
      Automaton<W> old =
          switch (seed % 4) {
            case 0 -> target;
            case 1 -> withFirstLetterOf(draw.get(), target);
            case 2 -> target.over(Automata.letters(2));
            default -> draw.get();
          };
      Learning<W> learning =
          Learning.of(target).with(options -> options.algorithm("deterministic"));
      int fewest = learning.run().model().states();
      LearningResult<W> result = learning.startingFrom(old).run();
      assertEquals(Status.PROVED, result.status(), "seed " + seed + ": " + result);
      assertEquals(fewest, result.model().states(), "seed " + seed);
    }
  }

  private static <W> Automaton<W> withFirstLetterOf(Automaton<W> other, Automaton<W> model) {
    return Automaton.of(
        model.semiring(),
        model.alphabet(),
        model.initialWeights(),
        List.of(other.transitions(0), model.transitions(1), model.transitions(2)),
        model.finalWeights());
  }

  @Test
  void aHiddenStateCostsLessThanHalfOfAFreshRunUnderAuto() {
    SplittableRandom random = new SplittableRandom(1);
    Automaton<Double> old =
        Machines.random(MaxPlus.INSTANCE, 20, 8, 0, random, () -> (double) random.nextInt(3));
    Automaton<Double> changed = Machines.withHiddenState(old, random);
    Learning<Double> learning = Learning.of(changed);
    long afresh = learning.run().queries().membership();
    LearningResult<Double> result = learning.startingFrom(old).run();
    assertEquals(Status.PROVED, result.status());
    assertTrue(2 * result.queries().membership() <= afresh, result.queries() + " and " + afresh);
  }

  @Test
  void aLimitDuringTheReplayLeavesAModel() {
    Automaton<Double> cache = Machines.cache(MaxPlus.INSTANCE, 3, 4, false);
    LearningResult<Double> result =
        Learning.over(MaxPlus.INSTANCE, cache.alphabet())
            .from(cache::weightOf)
            .with(options -> options.maxQueries(30))
            .startingFrom(cache)
            .run();
    assertEquals(Status.STOPPED, result.status());
    assertTrue(result.model().states() > 0);
  }
}
