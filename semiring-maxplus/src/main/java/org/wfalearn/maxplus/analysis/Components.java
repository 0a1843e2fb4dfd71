package org.wfalearn.maxplus.analysis;

import java.util.ArrayDeque;
import java.util.Deque;

/** Tarjan's strongly connected components, without recursion so that long paths fit. */
final class Components {
  private static final int OPEN = -1;

  private final Graph graph;
  private final int[] component;
  private final int[] order;
  private final int[] lowest;
  private final int[] nextArc;
  private final Deque<Integer> path = new ArrayDeque<>();
  private final Deque<Integer> unassigned = new ArrayDeque<>();
  private int visited;

  private Components(Graph graph) {
    this.graph = graph;
    this.component = new int[graph.nodes()];
    this.order = new int[graph.nodes()];
    this.lowest = new int[graph.nodes()];
    this.nextArc = new int[graph.nodes()];
  }

  /** For each node, a number that it shares with the nodes on a cycle with it. */
  static int[] of(Graph graph) {
    Components search = new Components(graph);
    for (int root = 0; root < graph.nodes(); root++) {
      if (search.order[root] == 0) {
        search.explore(root);
      }
    }
    return search.component;
  }

  private void explore(int root) {
    enter(root);
    while (!path.isEmpty()) {
      int node = path.element();
      if (nextArc[node] == graph.endArc(node)) {
        leave(path.pop());
        continue;
      }
      int target = graph.target(nextArc[node]++);
      if (order[target] == 0) {
        enter(target);
      } else if (component[target] == OPEN) {
        lowest[node] = Math.min(lowest[node], order[target]);
      }
    }
  }

  private void enter(int node) {
    order[node] = ++visited;
    lowest[node] = visited;
    component[node] = OPEN;
    nextArc[node] = graph.firstArc(node);
    path.push(node);
    unassigned.push(node);
  }

  private void leave(int node) {
    if (lowest[node] < order[node]) {
      int parent = path.element();
      lowest[parent] = Math.min(lowest[parent], lowest[node]);
      return;
    }
    while (component[node] == OPEN) {
      component[unassigned.pop()] = node;
    }
  }
}
