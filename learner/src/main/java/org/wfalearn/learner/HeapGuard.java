package org.wfalearn.learner;

/** Notices that the heap is nearly full while there is still room to finish and write a model. */
final class HeapGuard {
  private static final double SUSPECT = 0.9;
  private static final double FULL = 0.8;

  private long nextCollection = System.nanoTime();

  /**
   * Whether live objects fill the heap. Collects garbage to know, for at most a tenth of the time.
   */
  boolean isFull() {
    long start = System.nanoTime();
    if (used() < SUSPECT || start - nextCollection < 0) {
      return false;
    }
    System.gc();
    nextCollection = start + 10 * (System.nanoTime() - start);
    return used() > FULL;
  }

  static String reason() {
    return "the Java heap of "
        + (Runtime.getRuntime().maxMemory() >> 20)
        + " MB is nearly full (java -Xmx sets it)";
  }

  private static double used() {
    Runtime runtime = Runtime.getRuntime();
    return (double) (runtime.totalMemory() - runtime.freeMemory()) / runtime.maxMemory();
  }
}
