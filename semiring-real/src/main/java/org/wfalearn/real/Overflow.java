package org.wfalearn.real;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.wfalearn.api.run.Answers;

/** Foresees at what length growing weights leave the range of doubles. */
final class Overflow {
  /** Well short of 1e308, as the words seen so far need not be the fastest to grow. */
  private static final double DIGITS = 220;

  private static final int SAMPLE = 4000;

  private Overflow() {}

  /** Extrapolates from the shortest words with a weight to the longer half of the others. */
  static int longestWord(Answers<Double> known) {
    NavigableMap<Integer, Double> digits = new TreeMap<>();
    for (int i = 0; i < known.size(); i += 1 + known.size() / SAMPLE) {
      double size = Math.abs(known.weight(i));
      if (size > 0 && Double.isFinite(size)) {
        digits.merge(known.word(i).length(), Math.log10(size), Math::max);
      }
    }
    if (digits.size() < 2) {
      return Integer.MAX_VALUE;
    }
    int shortest = digits.firstKey();
    double start = digits.firstEntry().getValue();
    double rate = 0;
    for (Map.Entry<Integer, Double> entry :
        digits.tailMap((shortest + digits.lastKey()) / 2, false).entrySet()) {
      rate = Math.max(rate, (entry.getValue() - start) / (entry.getKey() - shortest));
    }
    double room = Math.max(DIGITS - start, (Math.log10(Double.MAX_VALUE) - start) / 2);
    return (int) Math.max(digits.lastKey(), shortest + room / rate);
  }
}
