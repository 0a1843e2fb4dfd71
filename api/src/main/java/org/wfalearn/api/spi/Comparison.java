package org.wfalearn.api.spi;

import org.wfalearn.api.Word;

/** What an {@link ExactEquivalence} found. */
public sealed interface Comparison {
  /** The automata give every word the same weight. */
  record Equal() implements Comparison {}

  /**
   * The automata differ.
   *
   * @param word a shortest word to which they give different weights
   */
  record Different(Word word) implements Comparison {}

  /**
   * Neither a proof nor a difference was found.
   *
   * @param reason why, in words for a user
   */
  record Undecided(String reason) implements Comparison {}
}
