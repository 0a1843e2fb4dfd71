package org.wfalearn.oracles;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.OptionalInt;
import org.wfalearn.api.Alphabet;
import org.wfalearn.api.InvalidInputException;
import org.wfalearn.api.Text;
import org.wfalearn.api.Word;

/** Every word up to a length, shortest first. */
final class AllWords implements TestSuite {
  private static final int DEFAULT_TESTS = 20_000;
  private static final int LONGEST_BY_DEFAULT = 200;
  private static final int FIRST_BATCH = 64;
  private static final int LARGEST_BATCH = 16_384;

  private final Alphabet alphabet;
  private final int maxLength;

  /** Without a length, takes the longest at which the words are no more than the tests. */
  AllWords(Alphabet alphabet, OptionalInt tests, OptionalInt maxLength) {
    this.alphabet = alphabet;
    int length = maxLength.orElse(0);
    while (maxLength.isEmpty()
        && length < LONGEST_BY_DEFAULT
        && countUpTo(length + 1) <= tests.orElse(DEFAULT_TESTS)) {
      length++;
    }
    if (tests.isPresent() && countUpTo(length) > tests.getAsInt()) {
      throw new InvalidInputException(
          "there are more than "
              + tests.getAsInt()
              + " words up to length "
              + length
              + "; give exhaustive tests either --tests or --max-length");
    }
    this.maxLength = alphabet.size() == 0 ? 0 : length;
  }

  private double countUpTo(int length) {
    double count = 1;
    for (int i = 0; i < length; i++) {
      count = count * alphabet.size() + 1;
    }
    return count;
  }

  @Override
  public Iterator<List<Word>> batches(int states) {
    return new Iterator<>() {
      private int[] letters = {};
      private int batchSize = FIRST_BATCH;

      @Override
      public boolean hasNext() {
        return letters.length <= maxLength;
      }

      @Override
      public List<Word> next() {
        List<Word> batch = new ArrayList<>();
        while (hasNext() && batch.size() < batchSize) {
          batch.add(alphabet.wordOf(letters));
          int place = letters.length - 1;
          while (place >= 0 && ++letters[place] == alphabet.size()) {
            letters[place--] = 0;
          }
          letters = place >= 0 ? letters : new int[letters.length + 1];
        }
        batchSize = Math.min(LARGEST_BATCH, 4 * batchSize);
        return batch;
      }
    };
  }

  @Override
  public double size() {
    return countUpTo(maxLength);
  }

  @Override
  public String describe(int words) {
    return "all " + Text.count(words, "word") + " up to length " + maxLength;
  }
}
