package org.wfalearn.fit;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The units in which fitting works, so that nanoseconds and hours behave alike.
 *
 * <p>It takes from each answer a trend, a constant plus an amount for each letter, and divides by
 * the spread that is left. Both can be undone on the arcs, so the automaton needs no more states.
 *
 * @param trend the amount for each letter, then the constant
 * @param unit the spread about the trend that one letter adds
 * @param magnitude the mean size of the answers as they came, which sets their rounding error
 */
record Scale(double[] trend, double unit, double magnitude) {
  /** Fits the trend to the finite answers by least squares. */
  static Scale of(int letters, Examples raw) {
    int[][] words = raw.words();
    double[] answers = raw.targets();
    int[] finite =
        IntStream.range(0, words.length).filter(w -> answers[w] > Model.ABSENT).toArray();
    double size = Arrays.stream(finite).mapToDouble(w -> Math.abs(answers[w])).max().orElse(0);
    if (size == 0) {
      return new Scale(new double[letters + 1], 1, 1);
    }
    Model line = new Model(letters, 1);
    Examples examples = raw.select(finite);
    Arrays.setAll(examples.targets(), w -> examples.targets()[w] / size);
    Machine machine = new Machine(new PlainKernel(), new Crew(1), () -> {});
    BestPaths paths = new BestPaths(machine, line, examples);
    double[] trust = Arrays.stream(finite).mapToDouble(w -> 1.0 / (words[w].length + 2)).toArray();
    boolean[] pinned = new boolean[line.values.length];
    pinned[line.terminal(0)] = true;
    for (int round = 0; round < 4; round++) {
      double[] moves = new PathEquations(machine, paths, trust, pinned.length).solve(50, pinned);
      Arrays.setAll(line.values, arc -> line.values[arc] + moves[arc]);
      paths.update(machine, line);
    }
    double squares = 0;
    for (int w = 0; w < finite.length; w++) {
      squares += trust[w] * paths.shortfalls[w] * paths.shortfalls[w];
    }
    double[] trend = new double[letters + 1];
    Arrays.setAll(trend, letter -> size * line.values[line.matrix(letter)]);
    double typical =
        Arrays.stream(finite).mapToDouble(w -> Math.abs(answers[w]) / finite.length).sum();
    double spread = Math.sqrt(squares / finite.length);
    return new Scale(trend, size * (spread > 1e-13 ? spread : 0.1), typical);
  }

  /** Returns, in these units, a bound on the rounding error of an answer. */
  double rounding() {
    return 2e-12 * Math.max(1, magnitude / unit);
  }

  /** Returns an answer in these units. */
  double apply(int[] word, double answer) {
    double expected = trend[trend.length - 1];
    for (int letter : word) {
      expected += trend[letter];
    }
    return (answer - expected) / unit;
  }

  /** Returns a model in the units of the answers. */
  Model undo(Model model) {
    Model result = model.copy();
    for (int arc : model.arcs()) {
      double base = arc < model.terminal(0) ? trend[model.letter(arc)] : 0;
      result.values[arc] = model.values[arc] * unit + base;
    }
    return result;
  }
}
