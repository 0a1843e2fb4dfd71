package org.wfalearn.fit;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Makes the models that annealing starts from. */
final class Grower {
  private static final double JITTER = 0.3;

  private Grower() {}

  /** Returns a model whose soft weight at a temperature is near 0 on every word. */
  static Model blank(int letters, int states, double temperature, SplittableRandom random) {
    Model model = new Model(letters, states);
    for (int arc : model.arcs()) {
      model.values[arc] = temperature * (JITTER * jitter(random) - Math.log(states));
    }
    return model;
  }

  /**
   * Returns a model with {@code extra} more states. Each is a blend of two states that the errors
   * pass through, and starts a little below them.
   */
  static Model grow(
      Model model, BestPaths paths, int extra, double temperature, SplittableRandom random) {
    double[] blame = blame(model, paths);
    int n = model.states;
    int[] mothers =
        IntStream.range(0, n + extra).map(i -> i < n ? i : draw(blame, random)).toArray();
    int[] fathers =
        IntStream.range(0, n + extra)
            .map(i -> i < n || random.nextBoolean() ? mothers[i] : draw(blame, random))
            .toArray();
    Model grown = model.select(mothers);
    Model other = model.select(fathers);
    for (int arc : grown.arcs()) {
      int newEnds = isNew(grown.source(arc), n, extra) + isNew(grown.target(arc), n, extra);
      if (newEnds > 0) {
        double blend = (grown.values[arc] + other.values[arc]) / 2;
        grown.values[arc] = blend + temperature * (jitter(random) - 0.5 * newEnds);
      }
    }
    return grown;
  }

  /** Lifts every arc to within {@code margin} of its ceiling, where warmth can reach it. */
  static void unbury(Machine machine, Model model, Examples examples, double margin) {
    double[] ceilings = Ceilings.ofArcs(machine, model, examples);
    for (int arc : model.arcs()) {
      if (Double.isFinite(ceilings[arc])) {
        model.values[arc] = Math.max(model.values[arc], ceilings[arc] - margin);
      }
    }
  }

  private static int isNew(int state, int old, int extra) {
    return state >= old && state < old + extra ? 1 : 0;
  }

  /** Returns running totals of the error that passes through each state. */
  private static double[] blame(Model model, BestPaths paths) {
    double[] errors = new double[model.states];
    double[] visits = new double[model.states];
    for (int w = 0; w < paths.examples.size(); w++) {
      for (int i = paths.starts[w]; i < paths.starts[w + 1] - 1; i++) {
        errors[paths.arcs[i] % model.stride] += Math.abs(paths.shortfalls[w]);
        visits[paths.arcs[i] % model.stride]++;
      }
    }
    double total = 0;
    for (int state = 0; state < model.states; state++) {
      total += errors[state] / Math.sqrt(visits[state] + 1) + 1e-12;
      errors[state] = total;
    }
    return errors;
  }

  private static int draw(double[] totals, SplittableRandom random) {
    int found = Arrays.binarySearch(totals, random.nextDouble() * totals[totals.length - 1]);
    return found < 0 ? -found - 1 : found;
  }

  /** Returns a number of mean 0 and variance 1. */
  private static double jitter(SplittableRandom random) {
    return Math.sqrt(6) * (random.nextDouble() + random.nextDouble() - 1);
  }
}
