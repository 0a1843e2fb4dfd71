package org.wfalearn.oracles;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wfalearn.api.Automaton;
import org.wfalearn.api.Word;
import org.wfalearn.api.run.Acceptance;
import org.wfalearn.api.run.Prediction;
import org.wfalearn.api.run.Verdict;
import org.wfalearn.api.spi.Comparison;
import org.wfalearn.api.spi.ExactEquivalence;
import org.wfalearn.api.spi.TestPlan;
import org.wfalearn.api.spi.TestRound;
import org.wfalearn.api.spi.TestSuite;
import org.wfalearn.internal.GenericEquivalence;
import org.wfalearn.oracles.equivalence.GuidedTests;
import org.wfalearn.oracles.equivalence.WordDraws;
import org.wfalearn.oracles.verdict.Contradictions;
import org.wfalearn.oracles.verdict.Shortening;
import org.wfalearn.oracles.verdict.WordTests;

/**
 * Examines a hypothesis on the words of a suite, and then on every earlier answer, so that no model
 * passes that is known to be wrong.
 */
final class SuiteExaminer<W> implements Examiner<W> {
  /** One counterexample is enough for a deterministic model, and any length will do. */
  private static final int FIRST_BATCH_IF_DETERMINISTIC = 8;

  /** A table grows with the length of a counterexample, so it gets the shortest of many. */
  private static final int FIRST_BATCH = 128;

  /** Leaving out less than this at a time costs more words than it saves a table. */
  private static final int SMALLEST_PIECE = 2;

  /** The words aimed at a sparse target's own arcs, where that is an automaton. */
  private static final int ALONG_TARGET = 5000;

  private record Passed<W>(Automaton<W> model, Verdict verdict, Sample<W> sample) {}

  private final TestSuite suite;
  private final Equivalence settings;
  private final OptionalInt extraStates;
  private final Target<W> target;
  private final QueryCache<W> cache;
  private final Acceptance acceptance;
  private final Scoring scoring;
  private final long seed;
  private long rounds;
  private @Nullable Passed<W> passed;
  private Sample<W> latest = Sample.empty();

  SuiteExaminer(
      TestSuite suite,
      Equivalence settings,
      OptionalInt extraStates,
      Target<W> target,
      QueryCache<W> cache,
      Acceptance acceptance,
      Scoring scoring,
      long seed) {
    this.suite = suite;
    this.settings = settings;
    this.extraStates = extraStates;
    this.target = target;
    this.cache = cache;
    this.acceptance = acceptance;
    this.scoring = scoring;
    this.seed = seed;
    // Settings that the suite refuses should cost no query.
    suite.plan(
        round(
            Automaton.builder(target.semiring(), target.alphabet(), 0).build(), settings.tests()));
  }

  @Override
  public Verdict examine(Automaton<W> given) {
    Automaton<W> hypothesis = given.over(target.alphabet());
    rounds++;
    WordTests<W> tests = scoring.tests(hypothesis, cache, acceptance);
    Optional<Comparison> comparison = compareWithPassed(hypothesis);
    if (comparison.orElse(null) instanceof Comparison.Different different) {
      tests.run(List.of(different.word()));
    } else if (passed != null && comparison.orElse(null) instanceof Comparison.Equal) {
      tests.run(contradictions(hypothesis, cache.size()));
      if (tests.count() == 0) {
        latest = passed.sample();
        return passed.verdict();
      }
    }
    String coverage = tests.isRefuted(tests.count()) ? "" : runSuite(hypothesis, tests);
    latest = Sample.behind(tests.kept());
    Verdict verdict = tests.verdict(coverage, Comparator.comparing(Prediction::word));
    if (verdict.accepted()) {
      passed = new Passed<>(hypothesis, verdict, latest);
    }
    return hypothesis.deterministic().isPresent() ? verdict : shortened(verdict, tests);
  }

  @Override
  public Sample<W> latest() {
    return latest;
  }

  /**
   * A search for a smaller model ends with one that should equal the model that passed. Where that
   * can be decided, it has passed the same tests, or one word shows which of the two is wrong.
   */
  private Optional<Comparison> compareWithPassed(Automaton<W> hypothesis) {
    ExactEquivalence<W> exact = GenericEquivalence.of(target.semiring()).orElse(null);
    return passed != null
            && acceptance.isStrict()
            && exact != null
            && exact.isExact(passed.model())
            && exact.isExact(hypothesis)
        ? Optional.of(exact.compare(passed.model(), hypothesis, scoring.checkpoint()))
            .filter(c -> !(c instanceof Comparison.Different d) || isShortEnough(d.word()))
        : Optional.empty();
  }

  private boolean isShortEnough(Word word) {
    return word.length() <= settings.maxLength().orElse(Integer.MAX_VALUE);
  }

  /** Runs the tests until they refute the hypothesis, and says what they have covered. */
  private String runSuite(Automaton<W> hypothesis, WordTests<W> tests) {
    int earlier = cache.size();
    TestRound<W> round = round(hypothesis, settings.tests());
    TestPlan plan = suite.plan(round);
    if (!passes(tests, plan, round)) {
      return "";
    }
    String coverage = plan.coverage().apply(tests.count());
    if (suite instanceof GuidedTests && settings.tests().isEmpty() && tests.areOftenAbsent()) {
      coverage += alongTarget(tests);
    }
    if (acceptance.rmse().isEmpty()) {
      tests.run(contradictions(hypothesis, earlier));
    }
    return coverage;
  }

  /** A sparse automaton can hide a state from any tests but those that follow its own arcs. */
  private String alongTarget(WordTests<W> tests) {
    if (target.automaton().isEmpty() || target.semiring().isIdempotent()) {
      return "";
    }
    int before = tests.count();
    TestRound<W> round = round(target.automaton().get(), OptionalInt.of(ALONG_TARGET));
    passes(tests, suite.plan(round), round);
    return ", and " + (tests.count() - before) + " along the target's arcs";
  }

  private List<Word> contradictions(Automaton<W> hypothesis, int count) {
    return Contradictions.among(
        cache,
        count,
        settings.maxLength(),
        (words, weights) -> scoring.predict(hypothesis, new Sample<>(words, weights)));
  }

  private boolean passes(WordTests<W> tests, TestPlan plan, TestRound<W> round) {
    boolean single = round.hypothesis().deterministic().isPresent() && acceptance.rmse().isEmpty();
    PlannedBatches batches =
        new PlannedBatches(plan, round, single ? FIRST_BATCH_IF_DETERMINISTIC : FIRST_BATCH);
    for (List<Word> words = batches.next(); !words.isEmpty(); words = batches.next()) {
      tests.run(words);
      if (tests.isRefuted(batches.size())) {
        return false;
      }
    }
    return true;
  }

  private Verdict shortened(Verdict verdict, WordTests<W> tests) {
    if (verdict.accepted()
        || acceptance.rmse().isPresent()
        || verdict.counterexamples().get(0).length() <= WordDraws.USUAL_LENGTH) {
      return verdict;
    }
    Word shorter = Shortening.of(verdict.counterexamples().get(0), SMALLEST_PIECE, tests::failing);
    List<Word> words =
        Stream.concat(Stream.of(shorter), verdict.counterexamples().stream()).distinct().toList();
    return new Verdict(verdict.kind(), verdict.reason(), words, verdict.score());
  }

  /**
   * The randomness is unlike that of an algorithm with the same seed. It also depends on the
   * answers taken over from earlier runs: those drew the same words, which would now test nothing.
   */
  private TestRound<W> round(Automaton<W> hypothesis, OptionalInt tests) {
    long adopted = cache.size() - cache.counts(0).words();
    long run = new SplittableRandom(seed ^ 0x7E57_5EED_7E57_5EEDL).nextLong() + adopted;
    return new SuiteRound<>(
        hypothesis,
        new SplittableRandom(new SplittableRandom(run).nextLong() + rounds).split(),
        cache,
        acceptance,
        tests,
        settings.maxLength(),
        extraStates,
        scoring.checkpoint());
  }
}
