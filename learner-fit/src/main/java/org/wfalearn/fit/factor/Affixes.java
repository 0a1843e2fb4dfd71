package org.wfalearn.fit.factor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.wfalearn.fit.compute.Kernel;
import org.wfalearn.fit.model.Model;
import org.wfalearn.fit.model.Trellis;
import org.wfalearn.fit.sample.WordDrawing;

/** Chooses prefixes whose futures differ most by a model; on the reversed model, suffixes. */
final class Affixes {
  /** The random suffixes by which futures are compared. More tells rarer differences. */
  private static final int WITNESSES = 48;

  /** The words from which each prefix is chosen. More reaches further extremes. */
  private static final int CHOICE = 25;

  /** The longest of the short prefixes, which keep many states in play. */
  private static final int SHORT = 4;

  /** The longest of the middling ones. */
  private static final int MIDDLING = 10;

  /**
   * The most repeats in a block of a long one. Those drive the states far apart, which rules out
   * rectangles that only fit while the states stay close.
   */
  private static final int MOST_REPEATS = 20;

  private Affixes() {}

  /**
   * Returns up to {@code count} prefixes: the empty one, without which no state need suit the start
   * of a word, and then short, middling and long ones in equal parts.
   */
  static List<int[]> choose(Kernel kernel, Model model, int count, SplittableRandom random) {
    WordDrawing drawing = new WordDrawing(model.letters, random);
    List<Supplier<int[]>> kinds =
        List.of(
            () -> drawing.runs(random.nextInt(1, SHORT + 1)),
            () -> drawing.runs(random.nextInt(SHORT + 1, MIDDLING + 1)),
            () ->
                WordDrawing.join(
                    drawing.batches(random.nextInt(1, 3), MOST_REPEATS),
                    drawing.runs(random.nextInt(SHORT)),
                    new int[0]));
    int each = (count - 1) / kinds.size();
    List<int[]> chosen = new ArrayList<>(List.of(new int[0]));
    for (Supplier<int[]> kind : kinds) {
      List<int[]> candidates = Stream.generate(kind).limit((long) CHOICE * each).toList();
      chosen.addAll(spread(kernel, model, candidates, each, random));
    }
    return chosen;
  }

  /** Returns up to {@code count} of the candidates, each the furthest from those before it. */
  private static List<int[]> spread(
      Kernel kernel, Model model, List<int[]> candidates, int count, SplittableRandom random) {
    Trellis trellis = new Trellis(kernel, model, model.reversed());
    double[][] onward = new double[WITNESSES][];
    for (int i = 0; i < WITNESSES; i++) {
      trellis.backward(candidates.get(random.nextInt(candidates.size())));
      onward[i] = Arrays.copyOf(trellis.after, model.states);
    }
    double[][] futures = new double[candidates.size()][WITNESSES];
    for (int c = 0; c < futures.length; c++) {
      double[] reach = trellis.reach(candidates.get(c));
      Arrays.setAll(futures[c], i -> Trellis.join(reach, onward[i]));
    }
    double[] nearest = new double[futures.length];
    Arrays.fill(nearest, Double.POSITIVE_INFINITY);
    List<int[]> chosen = new ArrayList<>();
    for (int next = 0; chosen.size() < count && nearest[next] > 0; ) {
      chosen.add(candidates.get(next));
      double[] future = futures[next];
      for (int c = 0; c < futures.length; c++) {
        nearest[c] = Math.min(nearest[c], distance(future, futures[c]));
      }
      for (int c = 0; c < futures.length; c++) {
        next = nearest[c] > nearest[next] ? c : next;
      }
    }
    return chosen;
  }

  /** Futures that differ by a constant are the same. */
  private static double distance(double[] one, double[] other) {
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < one.length; i++) {
      double difference = one[i] - other[i];
      low = difference < low ? difference : low;
      high = difference > high ? difference : high;
    }
    return high - low;
  }
}
