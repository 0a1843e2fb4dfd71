package org.wfalearn.maxplus;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wfalearn.api.Automaton;
import org.wfalearn.api.algebra.DoubleWeights;
import org.wfalearn.api.algebra.Matrix;
import org.wfalearn.api.run.Checkpoint;
import org.wfalearn.maxplus.kernel.Kernels;

/**
 * Proves that one max-plus automaton never outweighs another, where the search over words cannot
 * end. A matrix Y with {@code Y a.final <= b.final}, {@code Y a[s] <= b[s] Y} for each symbol and
 * {@code a.initial <= b.initial Y} is such a proof, by induction on the word; so is one for the two
 * automata reversed. Weights must be small integers, so that nothing is rounded.
 */
final class Simulation {
  private static final double NONE = Double.NEGATIVE_INFINITY;
  private static final long MAX_ADDITIONS = 300_000_000;
  private static final int MAX_SWEEPS = 2000;

  /** An automaton as arrays, perhaps reversed. */
  private static final class Dense {
    final double[] initial;
    final double[] terminal;
    final double[][][] arcs;

    Dense(Automaton<Double> automaton, boolean reversed) {
      int states = automaton.states();
      double[] start = Arrays.copyOf(DoubleWeights.arrayOf(automaton.initialWeights()), states);
      double[] end = Arrays.copyOf(DoubleWeights.arrayOf(automaton.finalWeights()), states);
      initial = reversed ? end : start;
      terminal = reversed ? start : end;
      arcs = new double[automaton.alphabet().size()][states][states];
      for (int letter = 0; letter < arcs.length; letter++) {
        Matrix<Double> matrix = automaton.transitions(letter);
        for (int state = 0; state < states; state++) {
          int from = state;
          Arrays.setAll(
              arcs[letter][from], to -> reversed ? matrix.get(to, from) : matrix.get(from, to));
        }
      }
    }
  }

  private final Dense lower;
  private final Dense upper;

  /** Y: by how much a state of the upper automaton at least outweighs one of the lower. */
  private final double[][] lead;

  private Simulation(Dense lower, Dense upper) {
    this.lower = lower;
    this.upper = upper;
    lead = new double[upper.initial.length][lower.initial.length];
    for (int q = 0; q < lead.length; q++) {
      double end = upper.terminal[q];
      Arrays.setAll(
          lead[q],
          p -> lower.terminal[p] == NONE ? Double.POSITIVE_INFINITY : end - lower.terminal[p]);
    }
  }

  /** Whether each automaton was shown to be at most the other. False proves nothing. */
  static boolean provesEqual(
      Automaton<Double> left, Automaton<Double> right, Checkpoint checkpoint) {
    long states = (long) left.states() + right.states();
    long perSweep = Math.max(1, states * states * states * left.alphabet().size() / 4);
    int sweeps = (int) Math.min(MAX_SWEEPS, MAX_ADDITIONS / perSweep);
    return sweeps >= 4
        && provesAtMost(left, right, sweeps, checkpoint)
        && provesAtMost(right, left, sweeps, checkpoint);
  }

  private static boolean provesAtMost(
      Automaton<Double> lower, Automaton<Double> upper, int sweeps, Checkpoint checkpoint) {
    return Stream.of(false, true)
        .anyMatch(
            reversed ->
                new Simulation(new Dense(lower, reversed), new Dense(upper, reversed))
                    .holds(sweeps, checkpoint));
  }

  /**
   * Lowers Y until it is stable. Entries that still fall in the second half of the sweeps would
   * mostly fall for ever, and are sent to -inf at once; any stable Y is a proof.
   */
  private boolean holds(int sweeps, Checkpoint checkpoint) {
    for (int sweep = 0; sweep < sweeps; sweep++) {
      checkpoint.check();
      boolean changed = lowerOnce(sweep >= sweeps / 2);
      double[] reached = combine(upper.initial);
      if (IntStream.range(0, reached.length).anyMatch(p -> lower.initial[p] > reached[p])) {
        return false;
      }
      if (!changed) {
        return true;
      }
    }
    return false;
  }

  private boolean lowerOnce(boolean abandon) {
    boolean changed = false;
    for (int letter = 0; letter < lower.arcs.length; letter++) {
      for (int q = 0; q < lead.length; q++) {
        double[] reached = combine(upper.arcs[letter][q]);
        for (int p = 0; p < reached.length; p++) {
          double bound =
              Kernels.plain().residuate(reached, lower.arcs[letter][p], reached.length, NONE);
          if (bound < lead[q][p]) {
            lead[q][p] = abandon ? NONE : bound;
            changed = true;
          }
        }
      }
    }
    return changed;
  }

  /** The vector times Y, where -inf absorbs even +inf. */
  private double[] combine(double[] coefficients) {
    double[] reached = new double[lower.initial.length];
    Kernels.plain().combine(coefficients, lead, lead.length, reached.length, reached);
    return reached;
  }
}
