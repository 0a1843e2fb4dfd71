package org.wfalearn.oracles.verdict;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import org.wfalearn.api.Word;
import org.wfalearn.api.run.Answers;
import org.wfalearn.api.run.Prediction;

/** Looks among earlier answers for words that a model gets wrong. */
public final class Contradictions {
  /** Batches double from here, since a wrong model is usually wrong on a recent answer. */
  private static final int FEWEST_AT_ONCE = 256;

  /** Bounds the memory that a batch's words take. */
  private static final int MOST_AT_ONCE = 32_768;

  private Contradictions() {}

  /**
   * Some such words, the shortest first; none if the model gets all right. It looks at the newest
   * answers first, and stops soon after it has found one.
   *
   * @param count how many of the answers to look at, from the oldest
   * @param maxLength the length of the longest word to look at
   * @param predictor sets the model's weights beside some words and their answers
   */
  public static <W> List<Word> among(
      Answers<W> answers,
      int count,
      OptionalInt maxLength,
      BiFunction<List<Word>, List<W>, List<Prediction<W>>> predictor) {
    List<Word> wrong = List.of();
    for (int end = count; end > 0 && wrong.isEmpty(); ) {
      int start = Math.max(0, end - Math.min(MOST_AT_ONCE, FEWEST_AT_ONCE + count - end));
      List<Word> words = new ArrayList<>();
      List<W> weights = new ArrayList<>();
      for (int i = start; i < end; i++) {
        Word word = answers.word(i);
        if (word.length() <= maxLength.orElse(Integer.MAX_VALUE)) {
          words.add(word);
          weights.add(answers.weight(i));
        }
      }
      wrong =
          predictor.apply(words, weights).stream()
              .filter(prediction -> !prediction.accepted())
              .map(Prediction::word)
              .sorted()
              .toList();
      end = start;
    }
    return wrong;
  }
}
