package org.wfalearn.api.run;

import java.util.List;
import org.wfalearn.api.Word;

/**
 * The answer to an equivalence query.
 *
 * @param kind what was found
 * @param reason how, in words for a user
 * @param counterexamples the words that failed, the most useful first; not empty exactly when the
 *     hypothesis is refuted
 * @param score the hypothesis's errors on the words tried
 */
public record Verdict(Kind kind, String reason, List<Word> counterexamples, Score score) {
  /** What an equivalence query can find. */
  public enum Kind {
    /** Equal on every word, by an exact decision. */
    PROVED,
    /** No test found a difference. */
    PASSED,
    /** There is a counterexample. */
    REFUTED
  }

  /** Checks that a refutation, and nothing else, has counterexamples. */
  public Verdict {
    counterexamples = List.copyOf(counterexamples);
    if (counterexamples.isEmpty() == (kind == Kind.REFUTED)) {
      throw new IllegalArgumentException("a refutation, and nothing else, has counterexamples");
    }
  }

  /** Whether the hypothesis was proved or passed. */
  public boolean accepted() {
    return kind != Kind.REFUTED;
  }
}
