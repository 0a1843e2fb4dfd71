package org.wfalearn.oracles;

import java.util.Comparator;
import java.util.List;
import org.wfalearn.api.Automaton;
import org.wfalearn.api.Text;
import org.wfalearn.api.Word;
import org.wfalearn.api.run.Acceptance;
import org.wfalearn.api.run.Prediction;
import org.wfalearn.api.run.Verdict;
import org.wfalearn.oracles.verdict.WordTests;

/** Tests on a user's list of words. All are tried each round; the worst is the counterexample. */
final class ListExaminer<W> implements Examiner<W> {
  private final List<Word> words;
  private final QueryCache<W> cache;
  private final Acceptance acceptance;
  private final Scoring scoring;
  private Sample<W> latest = Sample.empty();

  ListExaminer(List<Word> words, QueryCache<W> cache, Acceptance acceptance, Scoring scoring) {
    this.words = words;
    this.cache = cache;
    this.acceptance = acceptance;
    this.scoring = scoring;
  }

  @Override
  public Verdict examine(Automaton<W> hypothesis) {
    WordTests<W> tests = scoring.tests(hypothesis, cache, acceptance);
    tests.run(words);
    latest = Sample.behind(tests.kept());
    return tests.verdict(
        Text.count(words.size(), "listed test"),
        Comparator.<Prediction<W>>comparingDouble(Prediction::error)
            .reversed()
            .thenComparing(Prediction::word));
  }

  @Override
  public Sample<W> latest() {
    return latest;
  }
}
