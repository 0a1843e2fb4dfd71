package org.wfalearn.fit;

import org.wfalearn.maxplus.kernel.Simd;

/**
 * Computes with the plain kernel until the vector one is worth having and has been compiled. Until
 * then vector code is many times slower, so it is exercised on a thread of its own.
 */
final class WarmingKernel implements Kernel {
  private static final int CALLS_BEFORE_WARMING = 1_500_000;
  private static final int EXERCISES = 12_000;

  private static volatile Kernel current = new PlainKernel();

  /** Counts down without a lock: at worst the exercise runs twice. */
  private int countdown = current instanceof PlainKernel ? CALLS_BEFORE_WARMING : 0;

  /** Returns the fastest kernel there is, cold. */
  static Kernel fastest() {
    return Simd.available() ? new VectorKernel() : new PlainKernel();
  }

  private Kernel choose() {
    if (countdown > 0 && --countdown == 0) {
      Thread thread = new Thread(() -> current = exercised(fastest()), "wfalearn-fit-warming");
      thread.setDaemon(true);
      thread.start();
    }
    return current;
  }

  private static Kernel exercised(Kernel kernel) {
    double[] matrix = new double[1024];
    double[] vector = new double[1024];
    for (int i = 0; i < EXERCISES; i++) {
      int width = LANES * (1 + i % 7);
      int rows = 1 + i % 11;
      kernel.sumProduct(vector, 0, 1 + i % 2, matrix, 0, rows, width, vector, 512);
      kernel.maxSum(vector, 0, matrix, 0, rows, width, vector, 512);
      kernel.lower(0, vector, 0, vector, 512, rows, width, matrix, 0);
    }
    return kernel;
  }

  @Override
  public void sumProduct(
      double[] x,
      int xAt,
      int step,
      double[] m,
      int mAt,
      int rows,
      int width,
      double[] out,
      int at) {
    choose().sumProduct(x, xAt, step, m, mAt, rows, width, out, at);
  }

  @Override
  public void maxSum(
      double[] x, int xAt, double[] m, int mAt, int rows, int width, double[] out, int at) {
    choose().maxSum(x, xAt, m, mAt, rows, width, out, at);
  }

  @Override
  public void lower(
      double total,
      double[] x,
      int xAt,
      double[] y,
      int yAt,
      int rows,
      int width,
      double[] m,
      int at) {
    choose().lower(total, x, xAt, y, yAt, rows, width, m, at);
  }
}
