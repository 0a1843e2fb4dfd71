package org.wfalearn.benchmarks.systems;

import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.wfalearn.api.Automaton;
import org.wfalearn.api.Word;
import org.wfalearn.api.run.Checkpoint;
import org.wfalearn.api.spi.Comparison;
import org.wfalearn.internal.ProductSearch;

/** Judges a model on words that no run is given. It shares no code with the test suites. */
final class Rightness {
  private static final int WORDS_OF_EACH_KIND = 30_000;
  private static final double NEAR = 1e-6;

  private Rightness() {}

  /** By a product search where both are deterministic, and otherwise on 60,000 fresh words. */
  static boolean isRight(Automaton<Double> target, Automaton<Double> model) {
    return ProductSearch.compare(target, model, Rightness::near, Checkpoint.NONE)
        .map(Comparison.Equal.class::isInstance)
        .orElseGet(() -> isRight(target, (ToDoubleFunction<Word>) model::weightOf));
  }

  static boolean isRight(Automaton<Double> target, ToDoubleFunction<Word> model) {
    return onUniformWords(target, model, 30) == 1 && onBatches(target, model) == 1;
  }

  /** The share of uniform words up to a length that a model gets right. */
  static double onUniformWords(
      Automaton<Double> target, ToDoubleFunction<Word> model, int longest) {
    SplittableRandom random = new SplittableRandom(-2);
    int right = 0;
    for (int i = 0; i < WORDS_OF_EACH_KIND; i++) {
      int[] letters = random.ints(random.nextInt(longest + 1), 0, letters(target)).toArray();
      right += agree(target, model, letters) ? 1 : 0;
    }
    return (double) right / WORDS_OF_EACH_KIND;
  }

  /** The same for one to four blocks, each of one or two symbols repeated up to 20 times. */
  static double onBatches(Automaton<Double> target, ToDoubleFunction<Word> model) {
    SplittableRandom random = new SplittableRandom(-3);
    int right = 0;
    for (int i = 0; i < WORDS_OF_EACH_KIND; i++) {
      IntStream.Builder word = IntStream.builder();
      for (int block = random.nextInt(4); block >= 0; block--) {
        int[] letters = random.ints(1L + random.nextInt(2), 0, letters(target)).toArray();
        for (int repeat = random.nextInt(20); repeat >= 0; repeat--) {
          IntStream.of(letters).forEach(word);
        }
      }
      right += agree(target, model, word.build().toArray()) ? 1 : 0;
    }
    return (double) right / WORDS_OF_EACH_KIND;
  }

  private static int letters(Automaton<Double> target) {
    return target.alphabet().size();
  }

  private static boolean agree(
      Automaton<Double> target, ToDoubleFunction<Word> model, int[] letters) {
    Word word = target.alphabet().wordOf(letters);
    return near(target.weightOf(word), model.applyAsDouble(word));
  }

  private static boolean near(double left, double right) {
    return left == right || Math.abs(left - right) <= NEAR;
  }
}
