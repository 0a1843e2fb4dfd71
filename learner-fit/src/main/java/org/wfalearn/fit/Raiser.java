package org.wfalearn.fit;

import java.util.stream.IntStream;

/**
 * Revives buried arcs. An arc that is too low lies on no best path, so no gradient reaches it. For
 * each word that falls short, this lifts to its ceiling the one arc that helps the word most.
 */
final class Raiser {
  private Raiser() {}

  /** Raises arcs for the words that fall short by more than {@code least}. */
  static void raise(Machine machine, Model model, BestPaths paths, double least) {
    Examples examples = paths.examples;
    int[] needy =
        IntStream.range(0, examples.size()).filter(w -> paths.shortfalls[w] > least).toArray();
    if (needy.length == 0) {
      return;
    }
    Model ceilings = new Model(model.letters, model.states);
    double[] values = Ceilings.ofArcs(machine, model, examples);
    System.arraycopy(values, 0, ceilings.values, 0, values.length);
    Model reversed = model.reversed();
    int[] chosen = new int[needy.length];
    machine.inSlices(
        needy.length,
        24L * model.stepWork(),
        (from, to) -> {
          Trellis trellis = new Trellis(machine.kernel(), model, reversed);
          for (int i = from; i < to; i++) {
            int w = needy[i];
            double useful = paths.weights[w] + 0.3 * paths.shortfalls[w];
            chosen[i] = bestArc(machine.kernel(), trellis, ceilings, examples.words()[w], useful);
          }
        });
    for (int arc : chosen) {
      if (arc >= 0) {
        model.values[arc] = values[arc];
      }
    }
  }

  /** Returns the arc that at its ceiling gives the word most, if more than {@code most}; or -1. */
  private static int bestArc(
      Kernel kernel, Trellis trellis, Model ceilings, int[] word, double most) {
    trellis.forward(word);
    trellis.backward(word);
    int n = ceilings.states;
    int stride = ceilings.stride;
    double[] high = ceilings.values;
    int best = -1;
    for (int state = 0; state < n; state++) {
      double starting = high[ceilings.initial(state)] + trellis.after[state];
      double ending = trellis.before[word.length * stride + state] + high[ceilings.terminal(state)];
      if (Math.max(starting, ending) > most) {
        most = Math.max(starting, ending);
        best = starting > ending ? ceilings.initial(state) : ceilings.terminal(state);
      }
    }
    double[] reach = new double[stride];
    for (int i = 0, at = 0; i < word.length; i++, at += stride) {
      kernel.maxSum(trellis.before, at, high, ceilings.matrix(word[i]), n, stride, reach, 0);
      for (int to = 0; to < n; to++) {
        if (reach[to] + trellis.after[at + stride + to] > most) {
          most = reach[to] + trellis.after[at + stride + to];
          int from = 0;
          while (trellis.before[at + from] + high[ceilings.arc(word[i], from, to)] < reach[to]) {
            from++;
          }
          best = ceilings.arc(word[i], from, to);
        }
      }
    }
    return best;
  }
}
