package org.wfalearn.oracles;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Queue;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.wfalearn.api.Alphabet;
import org.wfalearn.api.Automaton;
import org.wfalearn.api.Word;
import org.wfalearn.api.algebra.Weights;
import org.wfalearn.api.spi.Semiring;

/** Draws words that go to a state of an automaton, stray a little, and end as some state does. */
final class Routes {
  private static final int LONGEST_STRAY = 12;

  private record Arc(int letter, int state) {}

  private final Alphabet alphabet;
  private final SplittableRandom random;

  /** For each state, the arcs that begin a shortest way back to the start, or on to the end. */
  private final List<List<Arc>> toStart;

  private final List<List<Arc>> toEnd;

  <W> Routes(Automaton<W> automaton, SplittableRandom random) {
    this.alphabet = automaton.alphabet();
    this.random = random;
    List<List<Arc>> out = emptyLists(automaton.states());
    List<List<Arc>> in = emptyLists(automaton.states());
    for (int letter = 0; letter < alphabet.size(); letter++) {
      int label = letter;
      automaton
          .transitions(letter)
          .forEachNonZero(
              (from, to, weight) -> {
                out.get(from).add(new Arc(label, to));
                in.get(to).add(new Arc(label, from));
              });
    }
    this.toStart = waysBack(automaton.semiring(), automaton.initialWeights(), out);
    this.toEnd = waysBack(automaton.semiring(), automaton.finalWeights(), in);
  }

  Word draw() {
    List<Integer> letters = walk(toStart);
    Collections.reverse(letters);
    int stray = 0;
    do {
      letters.add(random.nextInt(alphabet.size()));
    } while (++stray < LONGEST_STRAY && random.nextInt(5) < (stray == 1 ? 4 : 2));
    letters.addAll(walk(toEnd));
    return alphabet.wordOf(letters.stream().mapToInt(Integer::intValue).toArray());
  }

  private List<Integer> walk(List<List<Arc>> ways) {
    List<Integer> letters = new ArrayList<>();
    List<Arc> choices = ways.isEmpty() ? List.of() : ways.get(random.nextInt(ways.size()));
    while (!choices.isEmpty()) {
      Arc arc = choices.get(random.nextInt(choices.size()));
      letters.add(arc.letter());
      choices = ways.get(arc.state());
    }
    return letters;
  }

  /** Searches breadth first from the states that have a weight, and keeps the arcs reversed. */
  private static <W> List<List<Arc>> waysBack(
      Semiring<W> semiring, Weights<W> roots, List<List<Arc>> arcs) {
    List<List<Arc>> ways = emptyLists(roots.size());
    int[] depth = new int[roots.size()];
    Queue<Integer> open = new ArrayDeque<>();
    for (int state = 0; state < depth.length; state++) {
      if (!semiring.isZero(roots.get(state))) {
        depth[state] = 1;
        open.add(state);
      }
    }
    while (!open.isEmpty()) {
      int state = open.remove();
      for (Arc arc : arcs.get(state)) {
        if (depth[arc.state()] == 0) {
          depth[arc.state()] = depth[state] + 1;
          open.add(arc.state());
        }
        if (depth[arc.state()] == depth[state] + 1) {
          ways.get(arc.state()).add(new Arc(arc.letter(), state));
        }
      }
    }
    return ways;
  }

  private static List<List<Arc>> emptyLists(int count) {
    return Stream.<List<Arc>>generate(ArrayList::new).limit(count).toList();
  }
}
