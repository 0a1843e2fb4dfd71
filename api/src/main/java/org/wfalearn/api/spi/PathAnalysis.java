package org.wfalearn.api.spi;

import java.util.List;
import java.util.Optional;
import org.wfalearn.api.Automaton;
import org.wfalearn.api.Word;

/**
 * A semiring whose {@code plus} picks one of its arguments, so that a word's weight is that of one
 * best path: the heaviest over max-plus, the lightest over min-plus.
 *
 * @param <W> the type of weights
 */
public interface PathAnalysis<W> extends Semiring<W> {
  /** The long-run growth of the best word; empty when only finitely many words have a weight. */
  Optional<Growth<W>> growth(Automaton<W> automaton);

  /** The best path of a given length over all words; empty when no such word has a weight. */
  Optional<Route<W>> bestOfLength(Automaton<W> automaton, int length);

  /** The path that gives a word its weight; empty when the word has none. */
  Optional<Route<W>> explain(Automaton<W> automaton, Word word);

  /**
   * How fast the best word's weight grows with its length.
   *
   * @param <W> the type of weights
   * @param rate the best mean weight of a cycle through useful states
   * @param cycle the symbols of such a cycle
   * @param states the state before each of those symbols
   * @param weight the weight of one round of the cycle
   */
  record Growth<W>(double rate, Word cycle, List<Integer> states, W weight) {}

  /**
   * A path through an automaton.
   *
   * @param <W> the type of weights
   * @param word its symbols
   * @param states the state before each symbol, and the last state
   * @param weight its weight, with the initial and final ones
   */
  record Route<W>(Word word, List<Integer> states, W weight) {}
}
