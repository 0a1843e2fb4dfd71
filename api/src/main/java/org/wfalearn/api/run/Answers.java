package org.wfalearn.api.run;

import org.wfalearn.api.Word;

/**
 * Distinct words with the black box's weights, in an order that depends only on the run's inputs.
 *
 * @param <W> the type of weights
 */
public interface Answers<W> {
  /** The number of words. */
  int size();

  /** The word at an index. */
  Word word(int index);

  /** The weight of the word at an index. */
  W weight(int index);
}
