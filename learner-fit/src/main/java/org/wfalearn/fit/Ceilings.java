package org.wfalearn.fit;

import java.util.Arrays;

/**
 * How high each arc could be, the others staying as they are, before some example overshoots more
 * than it does now. This is the principal solution for that arc.
 */
final class Ceilings {
  private static final int PARTS = 8;

  private Ceilings() {}

  /** Returns the ceiling of each arc. */
  static double[] ofArcs(Machine machine, Model model, Examples examples) {
    Kernel kernel = machine.kernel();
    int n = model.states;
    int stride = model.stride;
    double[] zero = {0};
    return lowest(
        machine,
        model,
        examples,
        model.values.length,
        (word, trellis, total, out) -> {
          double[] before = trellis.before;
          double[] after = trellis.after;
          kernel.lower(total, zero, 0, after, 0, 1, stride, out, model.initial(0));
          kernel.lower(
              total, zero, 0, before, word.length * stride, 1, stride, out, model.terminal(0));
          for (int i = 0, at = 0; i < word.length; i++, at += stride) {
            kernel.lower(
                total, before, at, after, at + stride, n, stride, out, model.matrix(word[i]));
          }
        });
  }

  /** Returns at {@code p * stride + q} the ceiling of an arc from p to q that reads no letter. */
  static double[] ofJumps(Machine machine, Model model, Examples examples) {
    int n = model.states;
    int stride = model.stride;
    return lowest(
        machine,
        model,
        examples,
        n * stride,
        (word, trellis, total, out) -> {
          for (int at = 0; at <= word.length * stride; at += stride) {
            machine.kernel().lower(total, trellis.before, at, trellis.after, at, n, stride, out, 0);
          }
        });
  }

  private interface Bound {
    void impose(int[] word, Trellis trellis, double total, double[] ceilings);
  }

  private static double[] lowest(
      Machine machine, Model model, Examples examples, int size, Bound bound) {
    Model reversed = model.reversed();
    double[][] parts = new double[PARTS][size];
    long work = 26L * examples.size() * model.stepWork();
    machine
        .crew()
        .run(
            PARTS,
            work,
            part -> {
              Arrays.fill(parts[part], Double.POSITIVE_INFINITY);
              Trellis trellis = new Trellis(machine.kernel(), model, reversed);
              int share = examples.size() / PARTS + 1;
              for (int w = part * share; w < Math.min(examples.size(), (part + 1) * share); w++) {
                if (w % 256 == 0) {
                  machine.check().run();
                }
                int[] word = examples.words()[w];
                double total = Math.max(trellis.next(word), examples.targets()[w]);
                trellis.backward(word);
                bound.impose(word, trellis, total, parts[part]);
              }
            });
    for (double[] part : parts) {
      Arrays.setAll(parts[0], i -> Math.min(parts[0][i], part[i]));
    }
    return parts[0];
  }
}
