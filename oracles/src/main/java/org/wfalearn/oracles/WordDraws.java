package org.wfalearn.oracles;

import java.util.List;
import java.util.SplittableRandom;
import org.wfalearn.api.Alphabet;
import org.wfalearn.api.Word;

/** Seeded ways to draw a word. */
final class WordDraws {
  private final Alphabet alphabet;
  private final SplittableRandom random;

  WordDraws(Alphabet alphabet, long seed) {
    this.alphabet = alphabet;
    // An algorithm that seeds its own generator with the same number must not draw these words.
    this.random = new SplittableRandom(seed ^ 0x7E57_5EED_7E57_5EEDL).split();
  }

  boolean oneIn(int cases) {
    return random.nextInt(cases) == 0;
  }

  /**
   * A word of any length up to the bound. One in four favours a few letters, since the long runs
   * that tell apart the growth rates of paths almost never occur among uniform letters.
   */
  Word upTo(int maxLength) {
    if (alphabet.size() == 0) {
      return alphabet.word();
    }
    int[] letters = new int[random.nextInt(maxLength + 1)];
    int[] favourites =
        oneIn(4) ? random.ints(1L + random.nextInt(3), 0, alphabet.size()).toArray() : null;
    for (int i = 0; i < letters.length; i++) {
      letters[i] =
          favourites == null || oneIn(6)
              ? random.nextInt(alphabet.size())
              : favourites[random.nextInt(favourites.length)];
    }
    return alphabet.wordOf(letters);
  }

  /** The start of one of these words, perhaps a letter, and the end of another. */
  Word splice(List<Word> words, int maxLength) {
    Word head = words.get(random.nextInt(words.size()));
    Word tail = words.get(random.nextInt(words.size()));
    Word start = head.prefix(random.nextInt(head.length() + 1));
    if (alphabet.size() > 0 && oneIn(2)) {
      start = start.append(random.nextInt(alphabet.size()));
    }
    Word spliced = start.concat(tail.suffix(random.nextInt(tail.length() + 1)));
    return spliced.prefix(Math.min(maxLength, spliced.length()));
  }
}
