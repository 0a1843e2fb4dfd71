package org.wfalearn.maxplus.kernel;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * Starts on the plain kernels and moves to the vector ones once there has been enough work to pay
 * for them. Vector code is very slow until it is compiled, so it warms up on a thread of its own.
 */
final class KernelChoice {
  private static final long WORTH_VECTORS = 50_000_000;
  private static final int WARM_UP_CALLS = 20_000;
  private static final AtomicBoolean WARMING = new AtomicBoolean();
  private static volatile Kernels current = PlainKernels.INSTANCE;

  /** Updated without a lock: a lost addition only delays the move. */
  private static long work;

  private KernelChoice() {}

  static Kernels forWork(long additions) {
    if (!WARMING.get()) {
      work += additions;
      if (work > WORTH_VECTORS && WARMING.compareAndSet(false, true)) {
        Thread thread =
            new Thread(() -> Kernels.vectorised().ifPresent(KernelChoice::warmUp), "warm-kernels");
        thread.setDaemon(true);
        thread.start();
      }
    }
    return current;
  }

  private static void warmUp(Kernels kernels) {
    int size = 35;
    double[][] rows = new double[5][size];
    double[] in = new double[size];
    double[] out = new double[size];
    for (int call = 0; call < WARM_UP_CALLS; call++) {
      // Every branch is taken, so that real input does not send the code back to the interpreter.
      int length = 1 + call % size;
      int count = 3 + call % 3;
      rows[0][0] = call % 2 == 0 ? Double.NEGATIVE_INFINITY : 0;
      Arrays.fill(rows[call % rows.length], call % 7 == 0 ? Double.NEGATIVE_INFINITY : 0);
      out[0] = kernels.residuate(in, rows[0], length, call % 3 - 1);
      kernels.principal(in, rows, count, length, out);
      kernels.combine(in, rows, count, length, out);
    }
    current = kernels;
  }
}
