package org.wfalearn.oracles;

import java.util.Optional;
import org.wfalearn.api.run.Prediction;
import org.wfalearn.api.run.Score;

/**
 * How a system or a log compares with a model: the result of {@code Learning.check} and {@code
 * LogLearning.check}.
 *
 * @param <W> the type of weights
 * @param score the model's errors on the words that were tried
 * @param failed how many of them differ; 0 if the model is accepted
 * @param difference a short word that differs, with both weights; empty if {@code failed} is 0
 * @param complete whether all words were tried; if not, the lack of a difference says little
 * @param reason what was tried, or why not all of it, in words for a user
 */
public record Conformance<W>(
    Score score, int failed, Optional<Prediction<W>> difference, boolean complete, String reason) {
  /** The share of the words tried that differ, from 0 to 1. */
  public double failedShare() {
    return score.words() == 0 ? 0 : (double) failed / score.words();
  }
}
