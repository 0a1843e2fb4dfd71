package org.wfalearn.maxplus.kernel;

import java.util.Optional;

/**
 * Max-plus loops over the first {@code length} entries of arrays that hold no NaN and no +inf.
 * Every implementation gives the same bits, so a run does not depend on which one serves it.
 */
public interface Kernels {
  /**
   * The largest x with {@code x + row[j] <= target[j]} for all j, which is +inf for a row of -inf.
   * As soon as that is known to be below {@code floor}, any value below it may be returned.
   */
  double residuate(double[] target, double[] row, int length, double floor);

  /** The principal solution x of {@code x * rows = target}; -inf for a row of -inf. */
  void principal(double[] target, double[][] rows, int count, int length, double[] x);

  /** Vector times matrix: {@code out[j] = max of x[i] + rows[i][j]}. */
  void combine(double[] x, double[][] rows, int count, int length, double[] out);

  /** The maximum of {@code left[j] + right[j]}. */
  static double dot(double[] left, double[] right, int length) {
    double best = Double.NEGATIVE_INFINITY;
    for (int j = 0; j < length; j++) {
      double sum = left[j] + right[j];
      if (sum > best) {
        best = sum;
      }
    }
    return best;
  }

  /** Loops that run on any JVM. */
  static Kernels plain() {
    return PlainKernels.INSTANCE;
  }

  /** Loops on the Vector API, if it is available. They are slow until compiled. */
  static Optional<Kernels> vectorised() {
    return Simd.available() ? Optional.of(new VectorKernels()) : Optional.empty();
  }

  /** The best loops now, for a caller that is about to do this many additions. */
  static Kernels forWork(long additions) {
    return KernelChoice.forWork(additions);
  }
}
