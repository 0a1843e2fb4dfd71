package org.wfalearn.maxplus.kernel;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * The kernels on the Vector API.
 *
 * <p>Its maximum of doubles spends six instructions on NaN and -0.0, and that of longs spends one.
 * Read as longs, doubles from 0 up keep their order, and negative ones lie below them in reverse
 * order. So the largest double has the highest bits if those are not negative, and otherwise the
 * lowest, and the loops keep both. A maximum is idempotent, so a ragged end is covered by one more
 * step that overlaps the one before.
 */
final class VectorKernels implements Kernels {
  private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
  private static final int LANES = SPECIES.length();

  /**
   * The rows that are read side by side: enough to pay for a store, few enough to be prefetched.
   */
  private static final int BAND = 8;

  @Override
  public double residuate(double[] target, double[] row, int length, double floor) {
    if (length < LANES) {
      return PlainKernels.INSTANCE.residuate(target, row, length, floor);
    }
    int last = length - LANES;
    LongVector high = load(row, last).sub(load(target, last)).reinterpretAsLongs();
    LongVector low = high;
    for (int j = 0; j < last; j += LANES) {
      DoubleVector excess = load(row, j).sub(load(target, j));
      if (excess.compare(VectorOperators.GT, -floor).anyTrue()) {
        return Double.NEGATIVE_INFINITY;
      }
      high = high.max(excess.reinterpretAsLongs());
      low = low.min(excess.reinterpretAsLongs());
    }
    long highest = high.reduceLanes(VectorOperators.MAX);
    long bits = highest >= 0 ? highest : low.reduceLanes(VectorOperators.MIN);
    return withoutNan(0.0 - Double.longBitsToDouble(bits), target, row, length);
  }

  @Override
  public void principal(double[] target, double[][] rows, int count, int length, double[] x) {
    if (length < LANES || count < 4) {
      PlainKernels.INSTANCE.principal(target, rows, count, length, x);
      return;
    }
    boolean ordinary = true;
    for (int i = 0; i < count; i += 4) {
      ordinary &= boundsOfFour(target, rows, Math.min(i, count - 4), length, x);
    }
    for (int i = 0; !ordinary && i < count; i++) {
      x[i] = PlainKernels.coefficient(withoutNan(x[i], target, rows[i], length));
    }
  }

  /** Undoes each of four rows' largest excess over the target. False if that gave +inf or NaN. */
  private static boolean boundsOfFour(
      double[] target, double[][] rows, int i, int length, double[] out) {
    int last = length - LANES;
    DoubleVector end = load(target, last);
    double[] row0 = rows[i];
    double[] row1 = rows[i + 1];
    double[] row2 = rows[i + 2];
    double[] row3 = rows[i + 3];
    LongVector high0 = load(row0, last).sub(end).reinterpretAsLongs();
    LongVector high1 = load(row1, last).sub(end).reinterpretAsLongs();
    LongVector high2 = load(row2, last).sub(end).reinterpretAsLongs();
    LongVector high3 = load(row3, last).sub(end).reinterpretAsLongs();
    LongVector low0 = high0;
    LongVector low1 = high1;
    LongVector low2 = high2;
    LongVector low3 = high3;
    // With a plain step the JIT would split this short loop in three, at a cost above the gain.
    for (int j = 0; j < last; j = Math.min(j + LANES, last)) {
      DoubleVector wanted = load(target, j);
      LongVector excess0 = load(row0, j).sub(wanted).reinterpretAsLongs();
      high0 = high0.max(excess0);
      low0 = low0.min(excess0);
      LongVector excess1 = load(row1, j).sub(wanted).reinterpretAsLongs();
      high1 = high1.max(excess1);
      low1 = low1.min(excess1);
      LongVector excess2 = load(row2, j).sub(wanted).reinterpretAsLongs();
      high2 = high2.max(excess2);
      low2 = low2.min(excess2);
      LongVector excess3 = load(row3, j).sub(wanted).reinterpretAsLongs();
      high3 = high3.max(excess3);
      low3 = low3.min(excess3);
    }
    long bits0 = high0.reduceLanes(VectorOperators.MAX);
    out[i] =
        0.0 - Double.longBitsToDouble(bits0 >= 0 ? bits0 : low0.reduceLanes(VectorOperators.MIN));
    long bits1 = high1.reduceLanes(VectorOperators.MAX);
    out[i + 1] =
        0.0 - Double.longBitsToDouble(bits1 >= 0 ? bits1 : low1.reduceLanes(VectorOperators.MIN));
    long bits2 = high2.reduceLanes(VectorOperators.MAX);
    out[i + 2] =
        0.0 - Double.longBitsToDouble(bits2 >= 0 ? bits2 : low2.reduceLanes(VectorOperators.MIN));
    long bits3 = high3.reduceLanes(VectorOperators.MAX);
    out[i + 3] =
        0.0 - Double.longBitsToDouble(bits3 >= 0 ? bits3 : low3.reduceLanes(VectorOperators.MIN));
    return out[i] + out[i + 1] + (out[i + 2] + out[i + 3]) < Double.POSITIVE_INFINITY;
  }

  /**
   * Two -inf entries give a NaN. Where its sign bit is set, as on x86, it lies between the negative
   * doubles and 0, and wins only if there is nothing else.
   */
  private static double withoutNan(double bound, double[] target, double[] row, int length) {
    return Double.isNaN(bound)
        ? PlainKernels.INSTANCE.residuate(target, row, length, Double.NEGATIVE_INFINITY)
        : bound;
  }

  @Override
  public void combine(double[] x, double[][] rows, int count, int length, double[] out) {
    if (length < 2 * LANES) {
      PlainKernels.INSTANCE.combine(x, rows, count, length, out);
      return;
    }
    Arrays.fill(out, 0, length, Double.NEGATIVE_INFINITY);
    for (int from = 0; from < count; from += BAND) {
      for (int j = 0; j < length; j += 2 * LANES) {
        combineTile(
            x, rows, from, Math.min(count, from + BAND), Math.min(j, length - 2 * LANES), out);
      }
    }
  }

  private static void combineTile(
      double[] x, double[][] rows, int from, int to, int j, double[] out) {
    LongVector high0 = load(out, j).reinterpretAsLongs();
    LongVector high1 = load(out, j + LANES).reinterpretAsLongs();
    LongVector low0 = high0;
    LongVector low1 = high1;
    for (int i = from; i < to; i++) {
      double[] row = rows[i];
      DoubleVector coefficient = DoubleVector.broadcast(SPECIES, x[i]);
      LongVector sum0 = load(row, j).add(coefficient).reinterpretAsLongs();
      LongVector sum1 = load(row, j + LANES).add(coefficient).reinterpretAsLongs();
      high0 = high0.max(sum0);
      low0 = low0.min(sum0);
      high1 = high1.max(sum1);
      low1 = low1.min(sum1);
    }
    high0.blend(low0, high0.lt(0)).reinterpretAsDoubles().intoArray(out, j);
    high1.blend(low1, high1.lt(0)).reinterpretAsDoubles().intoArray(out, j + LANES);
  }

  private static DoubleVector load(double[] array, int offset) {
    return DoubleVector.fromArray(SPECIES, array, offset);
  }
}
