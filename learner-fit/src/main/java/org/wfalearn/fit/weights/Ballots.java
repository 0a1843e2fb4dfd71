package org.wfalearn.fit.weights;

import java.util.BitSet;
import org.wfalearn.fit.compute.Compute;
import org.wfalearn.fit.compute.Kernel;
import org.wfalearn.fit.model.Examples;
import org.wfalearn.fit.model.Model;
import org.wfalearn.fit.model.Trellis;

/** Finds for each word the arcs that would lift it to some weight, if one alone were raised. */
final class Ballots {
  /** What one word costs, in steps of the model. */
  private static final long STEPS_PER_WORD = 60;

  private Ballots() {}

  /**
   * Returns for each word the arcs that take it to at least its target plus {@code margin}.
   *
   * @param high the value to which each arc would be raised
   */
  static int[][] of(Compute compute, Model model, double[] high, Examples words, double margin) {
    Model reversed = model.reversed();
    int[][] ballots = new int[words.size()][];
    compute.inSlices(
        ballots.length,
        STEPS_PER_WORD * model.stepWork(),
        (from, to) -> {
          Kernel kernel = compute.kernel();
          Trellis trellis = new Trellis(kernel, model, reversed);
          for (int w = from; w < to; w++) {
            double enough = words.targets()[w] + margin;
            ballots[w] = ballot(kernel, trellis, model, high, words.words()[w], enough);
          }
        });
    return ballots;
  }

  /** Returns how many of the ballots name each arc of a model. */
  static int[] count(Model model, int[][] ballots) {
    int[] votes = new int[model.values.length];
    for (int[] ballot : ballots) {
      for (int arc : ballot) {
        votes[arc]++;
      }
    }
    return votes;
  }

  private static int[] ballot(
      Kernel kernel, Trellis trellis, Model model, double[] high, int[] word, double enough) {
    trellis.forward(word);
    trellis.backward(word);
    int n = model.states;
    int stride = model.stride;
    BitSet arcs = new BitSet();
    for (int state = 0; state < n; state++) {
      double last = trellis.before[word.length * stride + state];
      arcs.set(model.initial(state), high[model.initial(state)] + trellis.after[state] >= enough);
      arcs.set(model.terminal(state), last + high[model.terminal(state)] >= enough);
    }
    double[] reach = new double[stride];
    for (int i = 0, at = 0; i < word.length; i++, at += stride) {
      kernel.maxSum(trellis.before, at, high, model.matrix(word[i]), n, stride, reach, 0);
      for (int to = 0; to < n; to++) {
        double needed = enough - trellis.after[at + stride + to];
        for (int from = 0; from < n && reach[to] >= needed; from++) {
          int arc = model.arc(word[i], from, to);
          if (trellis.before[at + from] + high[arc] >= needed) {
            arcs.set(arc);
          }
        }
      }
    }
    return arcs.stream().toArray();
  }
}
