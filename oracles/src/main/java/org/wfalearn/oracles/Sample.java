package org.wfalearn.oracles;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.wfalearn.api.Word;
import org.wfalearn.api.algebra.WeightBuffer;
import org.wfalearn.api.run.Answers;
import org.wfalearn.api.run.Checkpoint;
import org.wfalearn.api.run.Parallelism;
import org.wfalearn.api.run.Prediction;
import org.wfalearn.api.run.SequenceLog;
import org.wfalearn.oracles.store.EvenSpread;

/**
 * Some words with the black box's weights, to score models on.
 *
 * @param <W> the type of weights
 * @param words the words
 * @param weights their weights, in order
 */
public record Sample<W>(List<Word> words, List<W> weights) {
  /** Checks that each word has a weight. */
  public Sample {
    words = List.copyOf(words);
    weights = List.copyOf(weights);
    if (words.size() != weights.size()) {
      throw new IllegalArgumentException("each word needs one weight");
    }
  }

  /** No words. */
  public static <W> Sample<W> empty() {
    return new Sample<>(List.of(), List.of());
  }

  /** The rows of a log. */
  public static <W> Sample<W> of(SequenceLog<W> log) {
    return new Sample<>(log.words(), log.weights());
  }

  /** The words of some predictions, with the black box's weights. */
  static <W> Sample<W> behind(List<Prediction<W>> predictions) {
    return new Sample<>(
        predictions.stream().map(Prediction::word).toList(),
        predictions.stream().map(Prediction::actual).toList());
  }

  /** Asks a black box directly, past any cache, so that no learner sees these words. */
  public static <W> Sample<W> ask(
      Target<W> target, List<Word> words, Parallelism parallelism, Checkpoint checkpoint) {
    List<Word> distinct = words.stream().distinct().toList();
    WeightBuffer<W> answers = target.semiring().algebra().newBuffer();
    target.oracle(parallelism).answer(distinct, answers, checkpoint);
    Map<Word, W> byWord = new HashMap<>();
    for (int i = 0; i < distinct.size(); i++) {
      byWord.put(distinct.get(i), answers.get(i));
    }
    return new Sample<>(
        words, words.stream().map(word -> Objects.requireNonNull(byWord.get(word))).toList());
  }

  /** At most this many of the answers, evenly spread and with the newest among them. */
  public static <W> Sample<W> spread(Answers<W> answers, int most) {
    int[] picks = EvenSpread.of(answers.size(), most);
    return new Sample<>(
        Arrays.stream(picks).mapToObj(answers::word).toList(),
        Arrays.stream(picks).mapToObj(answers::weight).toList());
  }
}
