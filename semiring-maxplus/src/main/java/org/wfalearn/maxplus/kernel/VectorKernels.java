package org.wfalearn.maxplus.kernel;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * The kernels on the Vector API. They compare and blend, because the API's own min and max spend
 * six instructions on NaN and -0.0, and keep four chains going to hide the latency. Min and max are
 * idempotent, so a ragged end is covered by one more vector, or row, that overlaps the one before.
 */
final class VectorKernels implements Kernels {
  private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
  private static final int LANES = SPECIES.length();
  private static final int CHAINS = 4;

  @Override
  public double residuate(double[] target, double[] row, int length, double floor) {
    if (length < LANES) {
      return PlainKernels.INSTANCE.residuate(target, row, length, floor);
    }
    DoubleVector even = DoubleVector.broadcast(SPECIES, Double.POSITIVE_INFINITY);
    DoubleVector odd = even;
    int last = length - LANES;
    for (int j = 0; j < length; j += 2 * LANES) {
      int first = Math.min(j, last);
      int second = Math.min(j + LANES, last);
      even = lower(even, load(target, first).sub(load(row, first)));
      odd = lower(odd, load(target, second).sub(load(row, second)));
      if (even.lt(floor).anyTrue()) {
        return Double.NEGATIVE_INFINITY;
      }
    }
    return lower(even, odd).reduceLanes(VectorOperators.MIN);
  }

  @Override
  public void principal(double[] target, double[][] rows, int count, int length, double[] x) {
    if (length < LANES || count < CHAINS) {
      PlainKernels.INSTANCE.principal(target, rows, count, length, x);
      return;
    }
    for (int i = 0; i < count; i += CHAINS) {
      principalOfFour(target, rows, Math.min(i, count - CHAINS), length, x);
    }
  }

  private static void principalOfFour(
      double[] target, double[][] rows, int i, int length, double[] x) {
    double[] row0 = rows[i];
    double[] row1 = rows[i + 1];
    double[] row2 = rows[i + 2];
    double[] row3 = rows[i + 3];
    DoubleVector none = DoubleVector.broadcast(SPECIES, Double.POSITIVE_INFINITY);
    int last = length - LANES;
    DoubleVector end = load(target, last);
    DoubleVector least0 = lower(none, end.sub(load(row0, last)));
    DoubleVector least1 = lower(none, end.sub(load(row1, last)));
    DoubleVector least2 = lower(none, end.sub(load(row2, last)));
    DoubleVector least3 = lower(none, end.sub(load(row3, last)));
    for (int j = 0; j < last; j += LANES) {
      DoubleVector wanted = load(target, j);
      least0 = lower(least0, wanted.sub(load(row0, j)));
      least1 = lower(least1, wanted.sub(load(row1, j)));
      least2 = lower(least2, wanted.sub(load(row2, j)));
      least3 = lower(least3, wanted.sub(load(row3, j)));
    }
    x[i] = PlainKernels.coefficient(least0.reduceLanes(VectorOperators.MIN));
    x[i + 1] = PlainKernels.coefficient(least1.reduceLanes(VectorOperators.MIN));
    x[i + 2] = PlainKernels.coefficient(least2.reduceLanes(VectorOperators.MIN));
    x[i + 3] = PlainKernels.coefficient(least3.reduceLanes(VectorOperators.MIN));
  }

  @Override
  public void combine(double[] x, double[][] rows, int count, int length, double[] out) {
    if (length < LANES || count < CHAINS) {
      PlainKernels.INSTANCE.combine(x, rows, count, length, out);
      return;
    }
    Arrays.fill(out, 0, length, Double.NEGATIVE_INFINITY);
    for (int i = 0; i < count; i += CHAINS) {
      combineFour(x, rows, Math.min(i, count - CHAINS), length, out);
    }
  }

  private static void combineFour(double[] x, double[][] rows, int i, int length, double[] out) {
    double[] row0 = rows[i];
    double[] row1 = rows[i + 1];
    double[] row2 = rows[i + 2];
    double[] row3 = rows[i + 3];
    DoubleVector x0 = DoubleVector.broadcast(SPECIES, x[i]);
    DoubleVector x1 = DoubleVector.broadcast(SPECIES, x[i + 1]);
    DoubleVector x2 = DoubleVector.broadcast(SPECIES, x[i + 2]);
    DoubleVector x3 = DoubleVector.broadcast(SPECIES, x[i + 3]);
    int last = length - LANES;
    for (int next = 0; next < length; next += LANES) {
      int j = Math.min(next, last);
      DoubleVector first = higher(load(row0, j).add(x0), load(row1, j).add(x1));
      DoubleVector second = higher(load(row2, j).add(x2), load(row3, j).add(x3));
      higher(load(out, j), higher(first, second)).intoArray(out, j);
    }
  }

  private static DoubleVector load(double[] array, int offset) {
    return DoubleVector.fromArray(SPECIES, array, offset);
  }

  /** The smaller of each pair; a NaN candidate, from two -inf entries, loses. */
  private static DoubleVector lower(DoubleVector best, DoubleVector candidate) {
    return best.blend(candidate, candidate.lt(best));
  }

  private static DoubleVector higher(DoubleVector best, DoubleVector candidate) {
    return best.blend(candidate, best.lt(candidate));
  }
}
