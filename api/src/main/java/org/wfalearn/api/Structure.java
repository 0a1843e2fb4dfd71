package org.wfalearn.api;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.Objects;
import org.wfalearn.api.algebra.Weights;
import org.wfalearn.api.spi.Semiring;

/** The shape of an automaton, whatever its weights: how many arcs it has and which states count. */
public final class Structure {
  /** Up to this size, a bit for each pair of states is cheaper than listing parallel arcs. */
  private static final int FEW_STATES = 8_192;

  private final int states;
  private final long arcs;
  private final BitSet useful;

  private Structure(int states, long arcs, BitSet useful) {
    this.states = states;
    this.arcs = arcs;
    this.useful = useful;
  }

  /** The structure of an automaton, in time linear in its size. */
  public static <W> Structure of(Automaton<W> automaton) {
    int states = automaton.states();
    Neighbours forward = new Neighbours(states);
    Neighbours backward = new Neighbours(states);
    BitSet joined = new BitSet();
    long[] arcs = {0};
    for (int letter = 0; letter < automaton.alphabet().size(); letter++) {
      automaton
          .transitions(letter)
          .forEachNonZero(
              (from, to, weight) -> {
                arcs[0]++;
                if (states <= FEW_STATES) {
                  if (joined.get(from * states + to)) {
                    return;
                  }
                  joined.set(from * states + to);
                }
                forward.add(from, to);
                backward.add(to, from);
              });
    }
    BitSet useful = forward.reach(automaton.semiring(), automaton.initialWeights());
    useful.and(backward.reach(automaton.semiring(), automaton.finalWeights()));
    return new Structure(states, arcs[0], useful);
  }

  /** The number of states. */
  public int states() {
    return states;
  }

  /** The number of entries in the matrices that are not the semiring's zero. */
  public long arcs() {
    return arcs;
  }

  /** The number of states that are {@linkplain #isUseful useful}. */
  public int usefulStates() {
    return useful.cardinality();
  }

  /** Whether a state lies on a path from an initial state to a final one. */
  public boolean isUseful(int state) {
    return useful.get(Objects.checkIndex(state, states));
  }

  /** For each state, a linked list of states in flat arrays. Entry 0 ends every list. */
  private static final class Neighbours {
    private final int[] first;
    private int[] next = new int[16];
    private int[] targets = new int[16];
    private int size = 1;

    Neighbours(int states) {
      first = new int[states];
    }

    void add(int from, int to) {
      if (size == next.length) {
        next = Arrays.copyOf(next, size * 2);
        targets = Arrays.copyOf(targets, size * 2);
      }
      next[size] = first[from];
      targets[size] = to;
      first[from] = size++;
    }

    /** The states that can be reached from those whose weight is not zero. */
    <W> BitSet reach(Semiring<W> semiring, Weights<W> sources) {
      BitSet reached = new BitSet();
      Deque<Integer> open = new ArrayDeque<>();
      for (int state = 0; state < first.length; state++) {
        if (!semiring.isZero(sources.get(state))) {
          reached.set(state);
          open.push(state);
        }
      }
      while (!open.isEmpty()) {
        for (int entry = first[open.pop()]; entry != 0; entry = next[entry]) {
          if (!reached.get(targets[entry])) {
            reached.set(targets[entry]);
            open.push(targets[entry]);
          }
        }
      }
      return reached;
    }
  }
}
