package org.wfalearn.oracles.local;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.wfalearn.api.Automaton;
import org.wfalearn.api.Word;
import org.wfalearn.api.algebra.DoubleWeights;
import org.wfalearn.api.algebra.Matrix;
import org.wfalearn.api.algebra.Weights;
import org.wfalearn.api.run.Checkpoint;

/**
 * An automaton's state vectors after the prefixes, or before the suffixes, that it has read. When
 * it has used its share of memory it forgets them all.
 */
final class VectorTrie<W> {
  private static final long TOTAL_BYTES =
      Math.min(48L << 20, Runtime.getRuntime().maxMemory() / 32);

  /** For one state. A check reads the clock, which costs as much as a small step. */
  private static final int STEPS_PER_CHECK = 512;

  /** The same for doubles, whose steps are far cheaper than those of exact numbers. */
  private static final int DOUBLE_STEPS_PER_CHECK = 16_384;

  private final Automaton<W> automaton;
  private final boolean forward;
  private final int letters;
  private final int capacity;
  private final int stepsPerCheck;
  private final List<Weights<W>> vectors = new ArrayList<>();

  /** The child of each node by letter; 0, which is the root, stands for none. */
  private int[] children;

  private int stepsToCheck;

  VectorTrie(Automaton<W> automaton, boolean forward, int threads) {
    this.automaton = automaton;
    this.forward = forward;
    this.letters = automaton.alphabet().size();
    Weights<W> root = forward ? automaton.initialWeights() : automaton.finalWeights();
    long weightBytes = root instanceof DoubleWeights ? 8 : 128;
    long nodeBytes = 64 + 4L * letters + weightBytes * automaton.states();
    this.capacity = (int) Math.max(2, TOTAL_BYTES / 2 / threads / nodeBytes);
    int steps = root instanceof DoubleWeights ? DOUBLE_STEPS_PER_CHECK : STEPS_PER_CHECK;
    this.stepsPerCheck = Math.max(1, steps / Math.max(1, automaton.states()));
    this.children = new int[letters];
    vectors.add(root);
  }

  /** The vector after reading this many symbols from the word's start, or from its end. */
  Weights<W> after(Word word, int steps, Checkpoint checkpoint) {
    if (vectors.size() >= capacity) {
      vectors.subList(1, vectors.size()).clear();
      Arrays.fill(children, 0);
    }
    int node = 0;
    int step = 0;
    for (; step < steps; step++) {
      int child = children[node * letters + letter(word, step)];
      if (child == 0) {
        break;
      }
      node = child;
    }
    Weights<W> vector = vectors.get(node);
    for (; step < steps; step++) {
      if (--stepsToCheck <= 0) {
        stepsToCheck = stepsPerCheck;
        checkpoint.check();
      }
      int letter = letter(word, step);
      Matrix<W> matrix = automaton.transitions(letter);
      vector = forward ? matrix.combineRows(vector) : matrix.combineColumns(vector);
      if (vectors.size() < capacity) {
        node = keep(node, letter, vector);
      }
    }
    return vector;
  }

  private int letter(Word word, int step) {
    return word.letter(forward ? step : word.length() - 1 - step);
  }

  private int keep(int parent, int letter, Weights<W> vector) {
    int node = vectors.size();
    if (children.length < (node + 1) * letters) {
      children = Arrays.copyOf(children, Math.min(capacity, 2 * node + 2) * letters);
    }
    children[parent * letters + letter] = node;
    vectors.add(vector);
    return node;
  }
}
