package org.wfalearn.maxplus.analysis;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds a cycle of the greatest mean weight by improving on one: with the best mean so far taken
 * off every arc, Bellman-Ford either settles or runs into a positive cycle, which is a better one.
 *
 * <p>Distances start at 0 and only rise, so a huge negative weight that stands for "no arc" costs
 * no precision, as it would in policy iteration. Memory is linear, unlike in Karp's algorithm.
 */
final class MaximumCycleMean {
  private static final int NONE = -1;

  /** The share of a sum that is put down to rounding. */
  private static final double ROUNDING = 1e-15;

  private record Cycle(List<Integer> nodes, double mean) {}

  private final Graph graph;

  /** A link from each node to another, and its weight. The links hold the candidate cycles. */
  private final int[] link;

  private final double[] linkWeight;

  /** Takes a graph whose arcs all lie on cycles. */
  MaximumCycleMean(Graph graph) {
    this.graph = graph;
    this.link = new int[graph.nodes()];
    this.linkWeight = new double[graph.nodes()];
  }

  /** The nodes of the cycle, from its lowest; none if the graph has no arcs. */
  List<Integer> cycle() {
    Cycle best = greedy();
    if (best == null) {
      return List.of();
    }
    double rounding = ROUNDING;
    for (Cycle found = above(best.mean, rounding);
        found != null;
        found = above(best.mean, rounding)) {
      if (found.mean > best.mean) {
        best = found;
      } else {
        rounding *= 8; // Rounding errors added up to a cycle that is no better.
      }
    }
    List<Integer> nodes = new ArrayList<>(best.nodes);
    Collections.reverse(nodes);
    Collections.rotate(nodes, -nodes.indexOf(Collections.min(nodes)));
    return List.copyOf(nodes);
  }

  /** The best cycle among the heaviest arcs into each node. */
  private @Nullable Cycle greedy() {
    Arrays.fill(link, NONE);
    for (int node = 0; node < graph.nodes(); node++) {
      for (int arc = graph.firstArc(node); arc < graph.endArc(node); arc++) {
        int target = graph.target(arc);
        if (link[target] == NONE || graph.weight(arc) > linkWeight[target]) {
          link[target] = node;
          linkWeight[target] = graph.weight(arc);
        }
      }
    }
    return bestLinkedCycle();
  }

  /** A cycle whose mean is above this one, or null. */
  private @Nullable Cycle above(double mean, double rounding) {
    int nodes = graph.nodes();
    Arrays.fill(link, NONE);
    double[] distance = new double[nodes];
    boolean[] settled = new boolean[nodes];
    Deque<Integer> open = new ArrayDeque<>(IntStream.range(0, nodes).boxed().toList());
    for (long scanned = 1; !open.isEmpty(); scanned++) {
      int node = open.remove();
      settled[node] = true;
      for (int arc = graph.firstArc(node); arc < graph.endArc(node); arc++) {
        int target = graph.target(arc);
        double weight = graph.weight(arc);
        double reached = distance[node] + (weight - mean);
        double noise = rounding * (distance[node] + Math.abs(weight) + Math.abs(mean));
        if (reached > distance[target] + noise) {
          distance[target] = reached;
          link[target] = node;
          linkWeight[target] = weight;
          if (settled[target]) {
            settled[target] = false;
            open.add(target);
          }
        }
      }
      Cycle found = scanned % nodes == 0 ? bestLinkedCycle() : null;
      if (found != null) {
        return found;
      }
    }
    return bestLinkedCycle();
  }

  /** The best cycle that the links form, with its nodes in their order: against the arcs. */
  private @Nullable Cycle bestLinkedCycle() {
    Cycle best = null;
    int[] walk = new int[link.length];
    for (int start = 0; start < link.length; start++) {
      int node = start;
      while (node != NONE && walk[node] == 0) {
        walk[node] = start + 1;
        node = link[node];
      }
      if (node != NONE && walk[node] == start + 1) {
        Cycle cycle = cycleThrough(node);
        best = best == null || cycle.mean > best.mean ? cycle : best;
      }
    }
    return best;
  }

  private Cycle cycleThrough(int first) {
    List<Integer> nodes = new ArrayList<>(List.of(first));
    for (int node = link[first]; node != first; node = link[node]) {
      nodes.add(node);
    }
    return new Cycle(
        nodes, nodes.stream().mapToDouble(node -> linkWeight[node]).sum() / nodes.size());
  }
}
