package org.wfalearn.learner;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.atLeastOnce;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.times;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import com.google.inject.Guice;
import com.google.inject.util.Modules;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.wfalearn.api.Automaton;
import org.wfalearn.api.InvalidInputException;
import org.wfalearn.api.Word;
import org.wfalearn.api.run.Cancellation;
import org.wfalearn.api.run.LearningListener;
import org.wfalearn.api.run.LearningResult;
import org.wfalearn.api.run.Outcome;
import org.wfalearn.api.run.Round;
import org.wfalearn.api.run.Score;
import org.wfalearn.api.run.SequenceLog;
import org.wfalearn.api.run.Status;
import org.wfalearn.api.run.Verdict;
import org.wfalearn.api.spi.Algorithm;
import org.wfalearn.api.spi.CounterexamplePolicy;
import org.wfalearn.api.spi.TestPlan;
import org.wfalearn.api.spi.TestRound;
import org.wfalearn.api.spi.TestSuite;
import org.wfalearn.api.testing.Automata;
import org.wfalearn.maxplus.MaxPlus;
import org.wfalearn.maxplus.MinPlus;
import org.wfalearn.oracles.Target;

class LearningTest {
  private static final MaxPlus MAX = MaxPlus.INSTANCE;
  private static final Automaton<Double> PAPER = Automata.paper(MAX);

  private static Learning<Double> blackBox(Function<Word, Double> function) {
    return Learning.over(MAX, PAPER.alphabet()).from(function);
  }

  private static Automaton<Double> gaussian(int states, int letters) {
    return Automata.random(MAX, states, letters, new Random(states)::nextGaussian);
  }

  @Test
  void aFunctionIsAskedEachWordOnceAndTheCountsSaySo() {
    List<Word> asked = new ArrayList<>();
    LearningResult<Double> result =
        blackBox(
                word -> {
                  asked.add(word);
                  return PAPER.weightOf(word);
                })
            .run();
    assertEquals(Status.TESTED, result.status());
    assertEquals(asked.size(), Set.copyOf(asked).size());
    assertEquals(asked.size(), result.queries().words());
    Automata.assertAgree(PAPER, result.model(), 8);
  }

  @Test
  void takesAMethodReference() {
    assertEquals(
        Status.TESTED, Learning.over(MAX, PAPER.alphabet()).from(PAPER::weightOf).run().status());
  }

  @Test
  void theResultDoesNotDependOnTheThreads() {
    Learning<Double> learning =
        Learning.of(gaussian(8, 4)).with(o -> o.tolerance(0.1).acceptRmse(0.2).seed(3));
    LearningResult<Double> one = learning.with(o -> o.threads(1)).run();
    LearningResult<Double> four = learning.with(o -> o.threads(4)).run();
    assertEquals(one.queries(), four.queries());
    assertTrue(one.model().isIdenticalTo(four.model()));
  }

  @Test
  void theSlackTightensUntilEveryTestIsWithinTheTolerance() {
    LearningResult<Double> result = Learning.of(gaussian(4, 3)).with(o -> o.tolerance(0.3)).run();
    assertEquals(Status.TESTED, result.status(), result.reason());
    assertTrue(result.score().maxError() <= 0.3 + 1e-9);
  }

  @Test
  void theLimitOnQueriesIsNeverPassed() {
    AtomicInteger calls = new AtomicInteger();
    LearningResult<Double> result =
        blackBox(word -> calls.incrementAndGet() * 0.0 + new Random(word.hashCode()).nextInt(1000))
            .with(o -> o.maxQueries(2000))
            .run();
    assertEquals(Status.STOPPED, result.status());
    assertTrue(calls.get() <= 2000);
    assertTrue(result.score().rmse() > 100);
  }

  @Test
  void theSquareOfTheLengthIsNeverTested() {
    LearningResult<Double> result =
        blackBox(word -> Math.pow(word.length(), 2)).with(o -> o.maxStates(100)).run();
    assertEquals(Status.STOPPED, result.status(), result.reason());
  }

  @Test
  void aTimeoutEndsARunInsideClosure() {
    LearningResult<Double> result =
        Learning.of(gaussian(30, 5)).with(o -> o.timeout(Duration.ofMillis(300))).run();
    assertEquals(Status.STOPPED, result.status());
    assertTrue(result.reason().contains("timeout"), result.reason());
  }

  @Test
  void aListenerHearsEachRoundAndCanCancel() {
    LearningListener listener = mock(LearningListener.class);
    assertEquals(2, Learning.of(PAPER).listener(listener).run().rounds().size());
    verify(listener, times(2)).round(any());
    verify(listener, atLeastOnce()).progress(any());

    Cancellation cancellation = new Cancellation();
    LearningListener canceller =
        new LearningListener() {
          @Override
          public void round(Round round) {
            cancellation.cancel("lunch");
          }
        };
    LearningResult<Double> result =
        Learning.of(PAPER).listener(canceller).cancellation(cancellation).run();
    assertEquals("lunch", result.reason());
    assertEquals(13, result.model().weightOf());
  }

  @Test
  void aFailingBlackBoxLeavesTheBestModel() {
    LearningFailure failure =
        assertThrows(
            LearningFailure.class,
            blackBox(word -> word.length() > 5 ? Double.NaN : PAPER.weightOf(word))::run);
    assertTrue(failure.getMessage().contains("NaN is not a max-plus weight"), failure.getMessage());
    assertEquals(13, failure.partial().model().as(MAX).orElseThrow().weightOf());
  }

  @Test
  void aUsersOwnEquivalenceOracleHasTheLastWord() {
    Verdict content =
        new Verdict(Verdict.Kind.PASSED, "good enough", List.of(), new Score(0, 0, 0, 1));
    LearningResult<Double> result = Learning.of(PAPER).examinedBy(hypothesis -> content).run();
    assertEquals("good enough", result.reason());
    assertEquals(1, result.model().states());
  }

  @Test
  void aBindingCanBeOverriddenInAUsersInjector() {
    CounterexamplePolicy idle = mock(CounterexamplePolicy.class);
    Learner learner =
        Guice.createInjector(
                Modules.override(new LearnerModule(MAX, LearningOptions.DEFAULT))
                    .with(binder -> binder.bind(CounterexamplePolicy.class).toInstance(idle)))
            .getInstance(Learner.class);
    assertEquals(Status.STALLED, learner.learn(Target.of(PAPER)).status());
    verify(idle).refine(any(), any(), any());
  }

  @Test
  void anAlgorithmCannotCallAnUntestedModelProved() {
    Algorithm boaster = mock(Algorithm.class);
    when(boaster.name()).thenReturn("boaster");
    when(boaster.<Double>learn(any())).thenReturn(new Outcome<>(Status.PROVED, "trust me", PAPER));
    Learning<Double> learning =
        Learning.of(PAPER)
            .plugins(Plugins.discover().with(boaster))
            .with(o -> o.algorithm("boaster"));
    assertThrows(IllegalStateException.class, learning::run);
  }

  @Test
  void whatAUsersOracleAsksIsCachedAndCounted() {
    List<Word> asked = new ArrayList<>();
    List<Word> tests = Automata.wordsUpTo(PAPER.alphabet(), 5);
    LearningResult<Double> result =
        blackBox(word -> asked.add(word) ? PAPER.weightOf(word) : null)
            .examinedBy(
                (hypothesis, blackBox) -> {
                  List<Double> answers = blackBox.apply(tests).toList();
                  List<Word> wrong =
                      tests.stream()
                          .filter(
                              w -> !hypothesis.weightOf(w).equals(answers.get(tests.indexOf(w))))
                          .toList();
                  Verdict.Kind kind = wrong.isEmpty() ? Verdict.Kind.PASSED : Verdict.Kind.REFUTED;
                  return new Verdict(kind, "mine", wrong, new Score(0, 0, 0, 1));
                })
            .run();
    assertEquals(2, result.queries().equivalence());
    assertEquals(tests.size(), asked.size());
    assertEquals(tests.size(), result.queries().words());
  }

  @Test
  void aPluginsSuiteSuppliesWordsThatAreCachedAndCounted() {
    TestSuite shortWords =
        new TestSuite() {
          @Override
          public String name() {
            return "short";
          }

          @Override
          public <W> TestPlan plan(TestRound<W> round) {
            List<Word> words = Automata.wordsUpTo(round.hypothesis().alphabet(), 5);
            return TestPlan.all(Stream.concat(words.stream(), words.stream()), "short test");
          }
        };
    LearningResult<Double> named =
        Learning.of(PAPER)
            .plugins(Plugins.discover().with(shortWords))
            .with(o -> o.testSuite("Short"))
            .run();
    assertEquals("passed 63 short tests", named.reason());
    assertEquals(63, named.queries().words());
    Learner bound =
        Guice.createInjector(
                new LearnerModule(MAX, LearningOptions.DEFAULT),
                binder -> binder.bind(TestSuite.class).toInstance(shortWords))
            .getInstance(Learner.class);
    assertEquals(named.reason(), bound.learn(Target.of(PAPER)).reason());
  }

  @Test
  void anOldModelThatPassesIsKeptWhenAutoHasOnlyATable() {
    LearningResult<Double> result = blackBox(PAPER::weightOf).startingFrom(PAPER).run();
    assertEquals(Status.TESTED, result.status());
    assertEquals(0, result.queries().membership());
  }

  @Test
  void aModelOverAnotherSemiringOfTheSameTypeIsRefused() {
    Automaton<Double> costs = PAPER.map(MinPlus.INSTANCE, weight -> weight);
    Learning<Double> learning = blackBox(PAPER::weightOf);
    SequenceLog<Double> log = new SequenceLog<>(MAX, PAPER.alphabet(), List.of(), List.of());
    for (Executable use :
        List.<Executable>of(
            () -> learning.startingFrom(costs),
            () -> learning.check(costs),
            () -> LogLearning.of(log).check(costs))) {
      assertEquals(
          "the model is over min-plus, but the answers are over max-plus",
          assertThrows(InvalidInputException.class, use).getMessage());
    }
  }
}
