package org.wfalearn.maxplus.kernel;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * Starts on the plain kernels and moves to the vector ones once there has been enough work to pay
 * for them. Vector code is very slow until it is compiled, so it warms up on a thread of its own.
 */
final class KernelChoice {
  /** The plain loops do this many additions in about the time that compiling the others takes. */
  private static final long WORTH_VECTORS = 2_000_000_000;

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

  /** Takes every branch, so that real input does not send the code back to the interpreter. */
  private static void warmUp(Kernels kernels) {
    int size = 35;
    double[][] rows = new double[18][size];
    double[] in = new double[size];
    double[] out = new double[size];
    for (int call = 0; call < WARM_UP_CALLS; call++) {
      int length = size - (call % 5 == 0 ? call % size : 0);
      int count = call % 50 == 0 ? rows.length : 3 + call % 3;
      Arrays.fill(rows[call % 5], call % 7 == 0 ? Double.NEGATIVE_INFINITY : call % 3 - 1);
      Arrays.fill(in, call % 11 == 0 ? Double.NEGATIVE_INFINITY : 0);
      out[0] = kernels.residuate(in, rows[0], length, call % 4 - 2);
      kernels.principal(in, rows, count, length, out);
      kernels.combine(in, rows, count, length, out);
    }
    current = kernels;
  }
}
