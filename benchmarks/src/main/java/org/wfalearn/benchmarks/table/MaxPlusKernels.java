package org.wfalearn.benchmarks.table;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.wfalearn.benchmarks.AgainstC;
import org.wfalearn.maxplus.kernel.Kernels;

/** The max-plus kernels on a square matrix, against plain C. */
@State(Scope.Thread)
public class MaxPlusKernels {
  @Param("16")
  int size;

  private final Kernels kernels = Kernels.vectorised().orElseGet(Kernels::plain);
  private double[][] matrix = {};
  private double[] vector = {};
  private double[] out = {};

  /** Takes sizes as arguments. */
  public static void main(String[] args) throws Exception {
    AgainstC.compare(MaxPlusKernels.class, "maxplus.c", List.of("principal", "combine"), args);
  }

  /** Draws the operands. */
  @Setup
  public void draw() {
    SplittableRandom random = new SplittableRandom(1);
    matrix = new double[size][];
    Arrays.setAll(matrix, row -> random.doubles(size).toArray());
    vector = random.doubles(size).toArray();
    out = new double[size];
  }

  /** The principal solution. */
  @Benchmark
  public double[] principal() {
    kernels.principal(vector, matrix, size, size, out);
    return out;
  }

  /** Vector times matrix. */
  @Benchmark
  public double[] combine() {
    kernels.combine(vector, matrix, size, size, out);
    return out;
  }
}
