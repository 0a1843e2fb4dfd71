package org.wfalearn.fit;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.IntFunction;

/** Draws words that a sample lacks, without regard to any model. */
final class RandomWords {
  private static final int SHORT = 12;
  private static final int ORDINARY = 20;

  private final int letters;
  private final Sample sample;
  private final SplittableRandom random;

  RandomWords(int letters, Sample sample, SplittableRandom random) {
    this.letters = letters;
    this.sample = sample;
    this.random = random;
  }

  /**
   * Returns words to anneal on: mostly short. Where many words are absent, a like share of these
   * are variations of finite ones, which say more.
   */
  List<int[]> plain(int count) {
    List<int[]> present = sample.present();
    double absentShare = present.isEmpty() ? 0 : sample.absentShare();
    return draw(
        count,
        stretch ->
            random.nextDouble() < absentShare
                ? vary(pick(present), stretch)
                : uniform(
                    random.nextInt(1 + stretch + (random.nextInt(4) == 0 ? ORDINARY : SHORT))));
  }

  /**
   * Returns words to try a model on: of ordinary length, a few up to {@code longest}, some with few
   * letters or a repeated part.
   */
  List<int[]> searching(int count, int longest) {
    List<int[]> present = sample.present();
    return draw(
        count,
        stretch -> {
          int length = random.nextInt(1 + stretch + (random.nextInt(12) == 0 ? longest : ORDINARY));
          return switch (random.nextInt(8)) {
            case 0 -> skewed(length);
            case 1 -> pumped(present.isEmpty() ? uniform(SHORT) : pick(present), length);
            case 2, 3 ->
                sample.hasAbsentWords() && !present.isEmpty()
                    ? vary(pick(present), stretch)
                    : uniform(length);
            default -> uniform(length);
          };
        });
  }

  /** Returns variations of some words, which tend to share what is unusual about them. */
  List<int[]> near(List<int[]> words, int count) {
    return words.isEmpty() ? List.of() : draw(count, stretch -> vary(pick(words), stretch));
  }

  /** Draws new words. The source is told to stretch them when the short ones are used up. */
  private List<int[]> draw(int count, IntFunction<int[]> source) {
    List<int[]> words = new ArrayList<>();
    Set<IntBuffer> drawn = new HashSet<>();
    int repeats = 0;
    int stretch = 0;
    while (words.size() < count && stretch < 10 * ORDINARY) {
      int[] word = source.apply(stretch);
      if (!sample.contains(word) && drawn.add(IntBuffer.wrap(word))) {
        words.add(word);
        repeats = 0;
      } else if (++repeats % 40 == 0) {
        stretch++;
      }
    }
    return words;
  }

  private int[] pick(List<int[]> words) {
    return words.get(random.nextInt(words.size()));
  }

  private int[] uniform(int length) {
    int[] word = new int[length];
    Arrays.setAll(word, i -> random.nextInt(letters));
    return word;
  }

  private int[] skewed(int length) {
    int[] favourites = uniform(1 + random.nextInt(3));
    int[] word = uniform(length);
    Arrays.setAll(
        word,
        i -> random.nextInt(8) == 0 ? word[i] : favourites[random.nextInt(favourites.length)]);
    return word;
  }

  /** Inserts {@code length} letters that repeat a short part of the word. */
  private int[] pumped(int[] word, int length) {
    int at = random.nextInt(word.length + 1);
    int period = 1 + random.nextInt(3);
    int[] unit =
        at + period <= word.length ? Arrays.copyOfRange(word, at, at + period) : uniform(period);
    int[] middle = new int[length / period * period];
    Arrays.setAll(middle, i -> unit[i % period]);
    return join(Arrays.copyOf(word, at), middle, Arrays.copyOfRange(word, at, word.length));
  }

  /** Replaces the start, the end or a short part of a word by a few random letters. */
  private int[] vary(int[] word, int stretch) {
    int from = random.nextInt(word.length + 1);
    int to = Math.min(word.length, from + random.nextInt(3));
    int kind = random.nextInt(4);
    return join(
        Arrays.copyOf(word, kind == 0 ? 0 : from),
        uniform(random.nextInt(3 + stretch)),
        Arrays.copyOfRange(word, kind == 1 ? word.length : to, word.length));
  }

  static int[] join(int[] start, int[] middle, int[] end) {
    int[] word = Arrays.copyOf(start, start.length + middle.length + end.length);
    System.arraycopy(middle, 0, word, start.length, middle.length);
    System.arraycopy(end, 0, word, start.length + middle.length, end.length);
    return word;
  }
}
