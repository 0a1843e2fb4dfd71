package org.wfalearn.oracles;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.wfalearn.api.Alphabet;
import org.wfalearn.api.Text;
import org.wfalearn.api.Word;
import org.wfalearn.api.spi.Metric;
import org.wfalearn.api.spi.Semiring;

/**
 * Seeded random words, fresh in each round. Most are short. Unless a user bounds their length, a
 * few are several times as long as the hypothesis has states, so that a model cannot pass by
 * spending a state on each length. Where most words have no weight, half are spliced from words
 * that have one.
 */
final class RandomWords<W> implements TestSuite {
  static final int DEFAULT_TESTS = 1000;
  static final int USUAL_LENGTH = 20;

  private static final int LONG_ONE_IN = 25;
  private static final int LONG_AT_LEAST = 80;
  private static final int LONG_AT_MOST = 400;
  private static final int FIRST_BATCH = 128;
  private static final int LARGEST_BATCH = 16_384;
  private static final int SPLICE_SOURCES = 4000;

  private final Semiring<W> semiring;
  private final QueryCache<W> known;
  private final int tests;
  private final OptionalInt maxLength;
  private final Alphabet alphabet;
  private final long seed;
  private WordDraws draws;
  private long adopted;

  RandomWords(Target<W> target, QueryCache<W> known, int tests, OptionalInt maxLength, long seed) {
    this.semiring = target.semiring();
    this.known = known;
    this.tests = tests;
    this.maxLength = maxLength;
    this.alphabet = target.alphabet();
    this.seed = seed;
    this.draws = new WordDraws(alphabet, seed);
  }

  /**
   * An earlier run with this seed drew the same words. Once its answers are learned from, they
   * would test nothing.
   */
  private void avoidEarlierRuns() {
    long now = known.size() - known.counts(0).words();
    if (now != adopted) {
      adopted = now;
      draws = new WordDraws(alphabet, new SplittableRandom(seed).nextLong() + now);
    }
  }

  @Override
  public Iterator<List<Word>> batches(int states) {
    avoidEarlierRuns();
    int longest = maxLength.orElse(Math.min(LONG_AT_MOST, Math.max(LONG_AT_LEAST, 4 * states)));
    return new Iterator<>() {
      private final Set<Word> drawn = new HashSet<>();
      private boolean exhausted;

      @Override
      public boolean hasNext() {
        return drawn.size() < tests && !exhausted;
      }

      @Override
      public List<Word> next() {
        int wanted = Math.min(tests - drawn.size(), drawn.isEmpty() ? FIRST_BATCH : LARGEST_BATCH);
        List<Word> sources = spliceSources();
        int finite =
            maxLength.isEmpty() && semiring instanceof Metric<W> metric
                ? metric.longestWord(known)
                : longest;
        List<Word> batch = new ArrayList<>();
        for (int tries = 0; batch.size() < wanted && tries < 1000 + 20 * wanted; tries++) {
          Word word = draw(sources, Math.min(longest, finite));
          if (drawn.add(word)) {
            batch.add(word);
          }
        }
        exhausted = batch.size() < wanted;
        return batch;
      }
    };
  }

  private Word draw(List<Word> sources, int longest) {
    if (!sources.isEmpty() && draws.oneIn(2)) {
      return draws.splice(sources, longest);
    }
    return draws.upTo(
        maxLength.isPresent() || draws.oneIn(LONG_ONE_IN)
            ? longest
            : Math.min(longest, USUAL_LENGTH));
  }

  /** Known words that have a weight, or none if most do. */
  private List<Word> spliceSources() {
    Sample<W> sample = Sample.spread(known, SPLICE_SOURCES);
    List<Word> weighted =
        IntStream.range(0, sample.words().size())
            .filter(i -> !semiring.isZero(sample.weights().get(i)))
            .mapToObj(sample.words()::get)
            .toList();
    return 2 * weighted.size() < sample.words().size() ? weighted : List.of();
  }

  @Override
  public double size() {
    return tests;
  }

  @Override
  public String describe(int words) {
    return Text.count(words, "random test");
  }
}
