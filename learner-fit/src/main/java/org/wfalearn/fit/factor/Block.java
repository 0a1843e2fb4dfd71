package org.wfalearn.fit.factor;

import java.util.List;

/**
 * A block of the Hankel matrix: the weight of each of some prefixes followed by each of some
 * suffixes, row by row. The first prefix and the first suffix are empty.
 *
 * @param precision the greatest difference at which two weights are equal
 */
record Block(List<int[]> prefixes, List<int[]> suffixes, double[] weights, double precision) {
  int rows() {
    return prefixes.size();
  }

  int columns() {
    return suffixes.size();
  }
}
