package org.wfalearn.maxplus.analysis;

import java.util.Arrays;
import org.wfalearn.api.InvalidInputException;
import org.wfalearn.api.Structure;
import org.wfalearn.api.algebra.Matrix;
import org.wfalearn.api.spi.Metric;

/** A weighted graph in flat arrays. The arcs of a node are numbered consecutively. */
final class Graph {
  /** Keeps a sum along any cycle finite. */
  private static final double LARGEST = 1e300;

  private final int[] ends;
  private int[] targets = new int[16];
  private double[] weights = new double[16];
  private int arcs;
  private int lastSource;

  private Graph(int nodes) {
    ends = new int[nodes];
  }

  /** The arcs between useful states, with weights that are the larger the better they are. */
  static <W> Graph of(Metric<W> semiring, Matrix<W> matrix, Structure structure) {
    double sign = -Math.signum(semiring.toDouble(semiring.zero()));
    Graph graph = new Graph(matrix.rows());
    matrix.forEachNonZero(
        (from, to, weight) -> {
          if (structure.isUseful(from) && structure.isUseful(to)) {
            double value = semiring.toDouble(weight);
            if (Math.abs(value) > LARGEST) {
              throw new InvalidInputException("the growth rate needs weights within 1e300 of 0");
            }
            graph.add(from, to, sign * value);
          }
        });
    return graph;
  }

  /** The arcs that lie on a cycle. */
  Graph withinComponents() {
    int[] component = Components.of(this);
    Graph result = new Graph(nodes());
    for (int node = 0; node < nodes(); node++) {
      for (int arc = firstArc(node); arc < endArc(node); arc++) {
        if (component[node] == component[targets[arc]]) {
          result.add(node, targets[arc], weights[arc]);
        }
      }
    }
    return result;
  }

  /** Adds an arc. They must come in the order of their sources. */
  private void add(int from, int to, double weight) {
    if (arcs == targets.length) {
      targets = Arrays.copyOf(targets, arcs * 2);
      weights = Arrays.copyOf(weights, arcs * 2);
    }
    Arrays.fill(ends, lastSource, from, arcs);
    lastSource = from;
    targets[arcs] = to;
    weights[arcs++] = weight;
  }

  int nodes() {
    return ends.length;
  }

  int firstArc(int node) {
    return node == 0 ? 0 : endArc(node - 1);
  }

  /** The number after a node's last arc. */
  int endArc(int node) {
    return node < lastSource ? ends[node] : arcs;
  }

  int target(int arc) {
    return targets[arc];
  }

  double weight(int arc) {
    return weights[arc];
  }
}
