package org.wfalearn.fit.sample;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.wfalearn.internal.UniformWords;

/** Draws and joins words, without regard to any answers. */
public final class WordDrawing {
  /** One block in this many repeats two letters rather than one. */
  private static final int PAIR_ONE_IN = 3;

  /** The most repeats in a run of a short word. More makes such words a single run. */
  private static final int LONGEST_RUN = 4;

  /** One word of runs in this many is uniform instead. */
  private static final int UNIFORM_ONE_IN = 3;

  private final int letters;
  private final SplittableRandom random;

  /** Draws from an alphabet of some size. */
  public WordDrawing(int letters, SplittableRandom random) {
    this.letters = letters;
    this.random = random;
  }

  /** Returns a word whose letters are all equally likely. */
  int[] uniform(int length) {
    return UniformWords.letters(letters, length, random);
  }

  /** Returns a word that mostly consists of short runs. */
  public int[] runs(int length) {
    return random.nextInt(UNIFORM_ONE_IN) == 0 ? uniform(length) : blocks(length, LONGEST_RUN);
  }

  /** Returns a word of blocks, each repeated at most {@code repeats} times. */
  int[] blocks(int length, int repeats) {
    int[] word = new int[0];
    while (word.length < length) {
      word = join(word, block(1 + random.nextInt(repeats)), new int[0]);
    }
    return Arrays.copyOf(word, length);
  }

  /**
   * Returns some blocks, half of them short and the others repeated up to {@code repeats} times.
   */
  public int[] batches(int blocks, int repeats) {
    int[] word = new int[0];
    for (int i = 0; i < blocks; i++) {
      word = join(word, block(1 + random.nextInt(random.nextBoolean() ? 2 : repeats)), new int[0]);
    }
    return word;
  }

  /** Returns one or two letters, repeated. Such a block drives the states far apart. */
  int[] block(int repeats) {
    int[] unit = uniform(random.nextInt(PAIR_ONE_IN) == 0 ? 2 : 1);
    int[] word = new int[repeats * unit.length];
    Arrays.setAll(word, i -> unit[i % unit.length]);
    return word;
  }

  /** Returns three words end to end. */
  public static int[] join(int[] start, int[] middle, int[] end) {
    int[] word = Arrays.copyOf(start, start.length + middle.length + end.length);
    System.arraycopy(middle, 0, word, start.length, middle.length);
    System.arraycopy(end, 0, word, start.length + middle.length, end.length);
    return word;
  }

  /** Returns each start with the middle and each end, row by row. */
  public static List<int[]> product(List<int[]> starts, int[] middle, List<int[]> ends) {
    return starts.stream().flatMap(s -> ends.stream().map(end -> join(s, middle, end))).toList();
  }

  /** Returns a word backwards. */
  public static int[] reverse(int[] word) {
    int[] backwards = new int[word.length];
    Arrays.setAll(backwards, i -> word[word.length - 1 - i]);
    return backwards;
  }
}
