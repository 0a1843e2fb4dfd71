package org.wfalearn.oracles;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.wfalearn.api.Automaton;
import org.wfalearn.api.Text;
import org.wfalearn.api.Word;
import org.wfalearn.api.run.Acceptance;
import org.wfalearn.api.run.Prediction;
import org.wfalearn.api.run.Score;
import org.wfalearn.api.run.Verdict;

/** Examines a hypothesis by comparing it with the black box on a suite of words. */
final class WordTests<W> implements Examiner<W> {
  private static final int KEPT_WORDS = 2000;

  private final TestSuite suite;
  private final QueryCache<W> cache;
  private final Acceptance acceptance;
  private final Scoring scoring;
  private Sample<W> latest = Sample.empty();

  WordTests(TestSuite suite, QueryCache<W> cache, Acceptance acceptance, Scoring scoring) {
    this.suite = suite;
    this.cache = cache;
    this.acceptance = acceptance;
    this.scoring = scoring;
  }

  @Override
  public Verdict examine(Automaton<W> hypothesis) {
    ErrorSum errors = new ErrorSum();
    List<Prediction<W>> kept = new ArrayList<>();
    List<Prediction<W>> failures = new ArrayList<>();
    Iterator<List<Word>> batches = suite.batches(hypothesis);
    while (batches.hasNext() && !refutes(failures, errors, suite.size())) {
      List<Word> words = batches.next();
      Sample<W> batch = new Sample<>(words, cache.askAsTests(words).toList());
      for (Prediction<W> prediction : scoring.predict(hypothesis, batch)) {
        errors.add(prediction);
        if (kept.size() < KEPT_WORDS) {
          kept.add(prediction);
        }
        if (fails(prediction)) {
          failures.add(prediction);
        }
      }
    }
    latest =
        new Sample<>(
            kept.stream().map(Prediction::word).toList(),
            kept.stream().map(Prediction::actual).toList());
    Score score = errors.score();
    if (refutes(failures, errors, score.words())) {
      List<Word> words =
          failures.stream().sorted(suite.order()).map(Prediction::word).distinct().toList();
      String reason = "failed " + failures.size() + " of " + Text.count(score.words(), "test");
      return new Verdict(Verdict.Kind.REFUTED, reason, words, score);
    }
    return new Verdict(
        Verdict.Kind.PASSED,
        "passed " + suite.describe(score.words()) + margin(score),
        List.of(),
        score);
  }

  @Override
  public Sample<W> latest() {
    return latest;
  }

  /** Under an accepted RMSE, a word can only be to blame if its own error is above that. */
  private boolean fails(Prediction<W> prediction) {
    if (acceptance.rmse().isEmpty()) {
      return !prediction.accepted();
    }
    double bound = acceptance.rmse().getAsDouble();
    return prediction.error() > bound && (!prediction.accepted() || acceptance.tolerance() > bound);
  }

  private boolean refutes(List<Prediction<W>> failures, ErrorSum errors, double words) {
    return !failures.isEmpty()
        && (acceptance.rmse().isEmpty()
            || !(errors.rmseOver(words) <= acceptance.rmse().getAsDouble()));
  }

  private String margin(Score score) {
    if (acceptance.rmse().isPresent()) {
      return " with an RMSE of " + Text.number(score.rmse());
    }
    return acceptance.tolerance() > 0 ? " within " + Text.number(acceptance.tolerance()) : "";
  }
}
