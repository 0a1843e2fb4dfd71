package org.wfalearn.oracles;

import java.util.Optional;
import java.util.OptionalInt;
import org.wfalearn.api.Automaton;
import org.wfalearn.api.Structure;
import org.wfalearn.api.Word;
import org.wfalearn.api.run.Acceptance;
import org.wfalearn.api.run.Checkpoint;
import org.wfalearn.api.run.LearningStopped;
import org.wfalearn.api.run.Parallelism;
import org.wfalearn.api.run.Verdict;
import org.wfalearn.api.spi.Comparison;
import org.wfalearn.api.spi.ExactEquivalence;
import org.wfalearn.api.spi.TestSuite;
import org.wfalearn.internal.GenericEquivalence;
import org.wfalearn.oracles.equivalence.ExhaustiveTests;
import org.wfalearn.oracles.equivalence.GuidedTests;

/** Compares two models on all words: by a decision where there is one, and otherwise by tests. */
public final class ModelComparison {
  /** The arcs that one suite may follow in all: a second or two. */
  private static final double WORK = 2e9;

  private static final int USUAL_LENGTH = 40;
  private static final int FEWEST_TESTS = 50;
  private static final int MOST_TESTS = 50_000;

  /** The share of the tests that go first, in case the decision then takes all the time. */
  private static final int EARLY_ONE_IN = 100;

  private ModelComparison() {}

  /**
   * Compares two models with the same symbols. A word that tests have found is as short as leaving
   * symbols out makes it, but need not be a shortest.
   *
   * @param checkpoint may end the work, and then the answer is what has been found by then
   */
  public static <W> Comparison compare(
      Automaton<W> left, Automaton<W> other, Checkpoint checkpoint) {
    Automaton<W> right = other.over(left.alphabet());
    int tests = affordableTests(left, right);
    Optional<Word> found = Optional.empty();
    try {
      found = search(new GuidedTests(), Math.max(1, tests / EARLY_ONE_IN), left, right, checkpoint);
      ExactEquivalence<W> exact = GenericEquivalence.of(left.semiring()).orElse(null);
      Comparison decided =
          exact != null
              ? exact.compare(left, right, checkpoint)
              : new Comparison.Undecided(left.semiring().name() + " has no exact equivalence");
      if (!(decided instanceof Comparison.Undecided undecided)) {
        return decided;
      }
      if (exact == null) {
        Optional<Word> early = found;
        found = search(new ExhaustiveTests(), tests, left, right, checkpoint).or(() -> early);
      }
      return found
          .or(() -> search(new GuidedTests(), tests, left, right, checkpoint))
          .or(() -> search(new GuidedTests(), tests, right, left, checkpoint))
          .<Comparison>map(Comparison.Different::new)
          .orElse(
              new Comparison.Undecided(
                  "guided tests found no difference, and " + undecided.reason()));
    } catch (LearningStopped e) {
      return found
          .<Comparison>map(Comparison.Different::new)
          .orElse(new Comparison.Undecided(e.reason()));
    }
  }

  private static <W> int affordableTests(Automaton<W> left, Automaton<W> right) {
    double perWord = USUAL_LENGTH * (arcsPerStep(left) + arcsPerStep(right));
    return (int) Math.max(FEWEST_TESTS, Math.min(MOST_TESTS, WORK / perWord));
  }

  /** Where paths add up, an arc costs far more, as exact numbers grow with the word. */
  private static double arcsPerStep(Automaton<?> model) {
    double arcs = (double) Structure.of(model).arcs() / Math.max(1, model.alphabet().size());
    return (model.deterministic().isPresent() ? 1 : 1 + arcs)
        * (model.semiring().isIdempotent() ? 1 : 100);
  }

  /** A word of a suite, drawn from the guide, to which the other model gives another weight. */
  private static <W> Optional<Word> search(
      TestSuite suite, int tests, Automaton<W> other, Automaton<W> guide, Checkpoint checkpoint) {
    Target<W> target = Target.of(other);
    Scoring scoring = new Scoring(0, Parallelism.allCores(), checkpoint);
    QueryCache<W> cache =
        new QueryCache<>(
            other.semiring(),
            other.alphabet(),
            target.oracle(scoring.parallelism()),
            Long.MAX_VALUE,
            checkpoint);
    Verdict verdict =
        new Equivalence(
                Equivalence.Method.AUTO,
                OptionalInt.of(tests),
                OptionalInt.empty(),
                Optional.empty())
            .examiner(suite, OptionalInt.empty(), target, cache, Acceptance.STRICT, scoring, 0)
            .examine(guide);
    WordTests<W> check = new WordTests<>(guide, cache, Acceptance.STRICT, scoring);
    return verdict.counterexamples().stream()
        .findFirst()
        .map(word -> Shortening.of(word, 1, check::failing));
  }
}
