package org.wfalearn.oracles.store;

import java.util.stream.IntStream;

/** Chooses among answers without a source of randomness. */
public final class EvenSpread {
  private EvenSpread() {}

  /** Up to {@code most} indexes below a size, evenly spread, from the last one downwards. */
  public static int[] of(int size, int most) {
    int count = Math.min(size, most);
    return IntStream.range(0, count).map(i -> size - 1 - (int) ((long) i * size / count)).toArray();
  }
}
