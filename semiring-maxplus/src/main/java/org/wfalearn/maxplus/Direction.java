package org.wfalearn.maxplus;

import java.util.Arrays;
import org.wfalearn.api.algebra.DoubleWeights;
import org.wfalearn.api.algebra.Weights;

/** Min-plus is max-plus with every weight negated. This is the one place that negates. */
enum Direction {
  MAX,
  MIN;

  /** A weight as max-plus sees it, or back again. Never -0.0. */
  double orient(double weight) {
    return this == MAX ? weight : 0.0 - weight;
  }

  /** A vector as max-plus sees it; the array must not be changed, and may be longer. */
  double[] read(Weights<Double> weights) {
    double[] entries = DoubleWeights.arrayOf(weights);
    return this == MAX ? entries : orientAll(Arrays.copyOf(entries, weights.size()));
  }

  /** The vector for a max-plus result, whose array it takes over. */
  Weights<Double> write(double[] result) {
    return DoubleWeights.wrap(this == MAX ? result : orientAll(result));
  }

  private double[] orientAll(double[] entries) {
    for (int i = 0; i < entries.length; i++) {
      entries[i] = orient(entries[i]);
    }
    return entries;
  }
}
