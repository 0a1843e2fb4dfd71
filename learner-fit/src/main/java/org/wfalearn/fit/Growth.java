package org.wfalearn.fit;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/**
 * Spots a black box that no size of model will do for. An automaton's weights grow at most in
 * proportion to the length of the word, but each further state fits a curve a little better, which
 * looks like progress.
 */
final class Growth {
  private static final int SHORTEST = 32;
  private static final int DOUBLINGS = 3;
  private static final int WORDS = 4;

  /** Doubling the length multiplies an automaton's weights by about 2 at most. */
  private static final double TOO_FAST = 2.6;

  private Growth() {}

  /** Asks a few long words, and says whether each doubling of length far more than doubles them. */
  static boolean outrunsLength(Teacher teacher, SplittableRandom random) {
    double last = 0;
    for (int doubling = 0; doubling <= DOUBLINGS; doubling++) {
      if (teacher.allowance() < WORDS) {
        return false;
      }
      int length = SHORTEST << doubling;
      List<int[]> words =
          Stream.generate(() -> random.ints(length, 0, teacher.letters()).toArray())
              .limit(WORDS)
              .toList();
      double size = Arrays.stream(teacher.ask(words)).map(Math::abs).sum();
      if (Double.isInfinite(size) || size <= TOO_FAST * last) {
        return false;
      }
      last = size;
    }
    return true;
  }
}
