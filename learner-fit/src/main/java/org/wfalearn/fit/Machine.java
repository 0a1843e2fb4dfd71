package org.wfalearn.fit;

/**
 * What the numerical steps compute with.
 *
 * @param kernel the inner loops
 * @param crew the threads
 * @param check throws when the run must stop; long computations call it often
 */
record Machine(Kernel kernel, Crew crew, Runnable check) {
  private static final int SLICE = 128;

  /** A computation over the items from {@code from} up to but not including {@code to}. */
  interface Slice {
    void run(int from, int to);
  }

  /** Returns a machine for use within one task, which shares out nothing. */
  Machine alone() {
    return new Machine(kernel, new Crew(1), check);
  }

  /** Works through {@code count} items in parallel, each about {@code work} multiply-adds. */
  void inSlices(int count, long work, Slice slice) {
    crew.run(
        (count + SLICE - 1) / SLICE,
        count * work,
        task -> {
          check.run();
          slice.run(task * SLICE, Math.min(count, (task + 1) * SLICE));
        });
  }
}
