package org.wfalearn.fit.model;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.wfalearn.fit.compute.Compute;

/** A best path of each example under a model, and how far its weight is from the target. */
public final class BestPaths {
  /** The most arcs on a path that counts in full. With more, a few long words swamp the others. */
  private static final double USUAL_PATH = 26;

  /** The words, and the weights that they should have. */
  public final Examples examples;

  /** The path of word {@code w} is {@code arcs[starts[w]]} up to {@code arcs[starts[w + 1]]}. */
  public final int[] starts;

  /** The arcs of all the paths, end to end. */
  public final int[] arcs;

  /** The weight of each path. */
  public final double[] weights;

  /** By how much each path falls short of its target; negative if it overshoots. */
  public final double[] shortfalls;

  /** Finds the paths. */
  public BestPaths(Compute compute, Model model, Examples examples) {
    this.examples = examples;
    this.starts = new int[examples.size() + 1];
    for (int w = 0; w < examples.size(); w++) {
      starts[w + 1] = starts[w] + examples.words()[w].length + 2;
    }
    this.arcs = new int[starts[examples.size()]];
    this.weights = new double[examples.size()];
    this.shortfalls = new double[examples.size()];
    update(compute, model);
  }

  /** Finds the paths and weights of words that have no targets. */
  public static BestPaths of(Compute compute, Model model, List<int[]> words) {
    return new BestPaths(compute, model, Examples.of(words, new double[words.size()]));
  }

  /** Finds the paths again, under new weights. */
  public void update(Compute compute, Model model) {
    update(compute, model, IntStream.range(0, examples.size()).toArray());
  }

  /** Lowers each arc of the model by some amount, and finds the paths again that this touches. */
  public void lower(Compute compute, Model model, double[] drops) {
    Arrays.setAll(model.values, arc -> model.values[arc] - drops[arc]);
    IntStream.Builder touched = IntStream.builder();
    for (int w = 0; w < examples.size(); w++) {
      for (int i = starts[w]; i < starts[w + 1]; i++) {
        if (drops[arcs[i]] > 0) {
          touched.add(w);
          break;
        }
      }
    }
    update(compute, model, touched.build().toArray());
  }

  private void update(Compute compute, Model model, int[] words) {
    Model reversed = model.reversed();
    compute.inSlices(
        words.length,
        (1L + arcs.length / Math.max(1, examples.size()) / 2) * model.stepWork(),
        (from, to) -> {
          Trellis trellis = new Trellis(compute.kernel(), model, reversed);
          for (int i = from; i < to; i++) {
            int w = words[i];
            weights[w] = trellis.next(examples.words()[w]);
            shortfalls[w] = examples.shortfall(w, weights[w]);
            trellis.trace(examples.words()[w], arcs, starts[w]);
          }
        });
  }

  /** Says whether a word is absent and low enough, so that it asks nothing of its path. */
  public boolean isBelowFloor(int w) {
    return examples.absent()[w] && shortfalls[w] == 0;
  }

  /** Returns how much a word counts: less if it is long, since one wrong arc may recur in it. */
  public double share(int w) {
    return Math.min(1, USUAL_PATH / (starts[w + 1] - starts[w]));
  }

  /** Returns the mean absolute error, with each word counted by its {@link #share}. */
  public double error() {
    double sum = 0;
    for (int w = 0; w < shortfalls.length; w++) {
      sum += share(w) * Math.abs(shortfalls[w]);
    }
    return sum / Math.max(1, shortfalls.length);
  }

  /** Returns the root of the mean squared error. */
  public double rmse() {
    double sum = 0;
    for (double shortfall : shortfalls) {
      sum += shortfall * shortfall;
    }
    return Math.sqrt(sum / Math.max(1, shortfalls.length));
  }

  /** Returns the words whose error is above {@code tolerance}. */
  public int[] misses(double tolerance) {
    return IntStream.range(0, shortfalls.length)
        .filter(w -> Math.abs(shortfalls[w]) > tolerance)
        .toArray();
  }

  /** Says whether no error is above {@code tolerance}. */
  public boolean within(double tolerance) {
    for (double shortfall : shortfalls) {
      if (Math.abs(shortfall) > tolerance) {
        return false;
      }
    }
    return true;
  }

  /** Returns how often each arc of a model is on a path of a word that is not absent. */
  public int[] uses(Model model) {
    int[] uses = new int[model.values.length];
    for (int w = 0; w < examples.size(); w++) {
      for (int i = starts[w]; i < starts[w + 1] && !examples.absent()[w]; i++) {
        uses[arcs[i]]++;
      }
    }
    return uses;
  }

  /** Returns for each arc of a model how many of some words have it on their paths. */
  public int[] support(Model model, IntPredicate counted) {
    int[] support = new int[model.values.length];
    int[] lastWord = new int[support.length];
    for (int w = 0; w < examples.size(); w++) {
      for (int i = counted.test(w) ? starts[w] : starts[w + 1]; i < starts[w + 1]; i++) {
        support[arcs[i]] += lastWord[arcs[i]] == w + 1 ? 0 : 1;
        lastWord[arcs[i]] = w + 1;
      }
    }
    return support;
  }
}
