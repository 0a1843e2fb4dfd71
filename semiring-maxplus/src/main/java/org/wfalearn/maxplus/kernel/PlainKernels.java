package org.wfalearn.maxplus.kernel;

import java.util.Arrays;

/** The kernels as ordinary loops. */
final class PlainKernels implements Kernels {
  static final Kernels INSTANCE = new PlainKernels();

  private PlainKernels() {}

  @Override
  public double residuate(double[] target, double[] row, int length, double floor) {
    double least = Double.POSITIVE_INFINITY;
    for (int j = 0; j < length; j++) {
      // Two -inf entries say nothing about x, and their difference, NaN, fails this comparison.
      double difference = target[j] - row[j];
      if (difference < least) {
        least = difference;
        if (least < floor) {
          break;
        }
      }
    }
    return least;
  }

  @Override
  public void principal(double[] target, double[][] rows, int count, int length, double[] x) {
    for (int i = 0; i < count; i++) {
      x[i] = coefficient(residuate(target, rows[i], length, Double.NEGATIVE_INFINITY));
    }
  }

  static double coefficient(double bound) {
    return bound == Double.POSITIVE_INFINITY ? Double.NEGATIVE_INFINITY : bound;
  }

  @Override
  public void combine(double[] x, double[][] rows, int count, int length, double[] out) {
    Arrays.fill(out, 0, length, Double.NEGATIVE_INFINITY);
    for (int i = 0; i < count; i++) {
      double coefficient = x[i];
      if (coefficient != Double.NEGATIVE_INFINITY) {
        double[] row = rows[i];
        for (int j = 0; j < length; j++) {
          out[j] = Math.max(out[j], coefficient + row[j]);
        }
      }
    }
  }
}
