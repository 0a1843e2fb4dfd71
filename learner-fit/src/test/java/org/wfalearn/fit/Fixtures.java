package org.wfalearn.fit;

import java.util.Arrays;
import java.util.SplittableRandom;

/** Random models, and examples drawn from them. */
final class Fixtures {
  static final Machine MACHINE = new Machine(new PlainKernel(), new Crew(1), () -> {});

  private Fixtures() {}

  static Model gaussian(int letters, int states, SplittableRandom random) {
    return new Model(letters, states).map(zero -> random.nextGaussian());
  }

  static int[][] words(int letters, int count, int longest, SplittableRandom random) {
    int[][] words = new int[count][];
    Arrays.setAll(words, w -> random.ints(random.nextInt(longest + 1), 0, letters).toArray());
    return words;
  }

  /** Weighs a word by the definition, with none of the code under test. */
  static double weight(Model model, int[] word) {
    double[] reach =
        Arrays.copyOfRange(model.values, model.initial(0), model.initial(model.states));
    for (int letter : word) {
      double[] next = new double[model.states];
      Arrays.fill(next, Model.ABSENT);
      for (int from = 0; from < model.states; from++) {
        for (int to = 0; to < model.states; to++) {
          next[to] = Math.max(next[to], reach[from] + model.values[model.arc(letter, from, to)]);
        }
      }
      reach = next;
    }
    double best = Model.ABSENT;
    for (int state = 0; state < model.states; state++) {
      best = Math.max(best, reach[state] + model.values[model.terminal(state)]);
    }
    return best;
  }

  static Examples examples(Model target, int[][] words) {
    double[] weights = Arrays.stream(words).mapToDouble(word -> weight(target, word)).toArray();
    return new Examples(words, weights, new boolean[words.length]);
  }

  static Examples examples(Model target, int count, SplittableRandom random) {
    return examples(target, words(target.letters, count, 10, random));
  }

  static BestPaths paths(Model model, Examples examples) {
    return new BestPaths(MACHINE, model, examples);
  }
}
