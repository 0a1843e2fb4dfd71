package org.wfalearn.api;

import java.util.Arrays;
import java.util.Optional;
import org.wfalearn.api.algebra.WeightBuffer;
import org.wfalearn.api.algebra.Weights;
import org.wfalearn.api.spi.Semiring;

/**
 * An automaton that has at most one path for each word, read arc by arc. A step takes the same time
 * however many states there are. {@link Automaton#deterministic} makes it. Immutable.
 *
 * @param <W> the type of weights
 */
public final class DeterministicAutomaton<W> {
  /** Stands for the state after a missing arc, and for the start where there is none. */
  public static final int NO_STATE = -1;

  private final Automaton<W> automaton;
  private final int start;

  /** The arcs of state q, in the order of their letters, are from first[q] up to first[q + 1]. */
  private final int[] first;

  private final char[] letters;
  private final int[] targets;
  private final WeightBuffer<W> weights;

  private DeterministicAutomaton(Automaton<W> automaton, int start, int[] first) {
    Semiring<W> semiring = automaton.semiring();
    int arcs = first[automaton.states()];
    this.automaton = automaton;
    this.start = start;
    this.first = first;
    this.letters = new char[arcs];
    this.targets = new int[arcs];
    this.weights = semiring.algebra().filled(arcs, semiring.zero());
    int[] free = first.clone();
    for (int letter = 0; letter < automaton.alphabet().size(); letter++) {
      char label = (char) letter;
      automaton
          .transitions(letter)
          .forEachNonZero(
              (from, to, weight) -> {
                int arc = free[from]++;
                letters[arc] = label;
                targets[arc] = to;
                weights.set(arc, weight);
              });
    }
  }

  static <W> Optional<DeterministicAutomaton<W>> of(Automaton<W> automaton) {
    Weights<W> initial = automaton.initialWeights();
    int start = NO_STATE;
    for (int state = 0; state < initial.size(); state++) {
      if (!automaton.semiring().isZero(initial.get(state))) {
        if (start != NO_STATE) {
          return Optional.empty();
        }
        start = state;
      }
    }
    int[] first = new int[automaton.states() + 1];
    boolean[] forks = {false};
    for (int letter = 0; letter < automaton.alphabet().size() && !forks[0]; letter++) {
      int[] previous = {NO_STATE};
      automaton
          .transitions(letter)
          .forEachNonZero(
              (from, to, weight) -> {
                forks[0] |= from == previous[0];
                previous[0] = from;
                first[from + 1]++;
              });
    }
    if (forks[0]) {
      return Optional.empty();
    }
    for (int state = 0; state < automaton.states(); state++) {
      first[state + 1] += first[state];
    }
    return Optional.of(new DeterministicAutomaton<>(automaton, start, first));
  }

  /** The automaton that this reads. */
  public Automaton<W> automaton() {
    return automaton;
  }

  /** The state that has an initial weight, or {@link #NO_STATE}. */
  public int start() {
    return start;
  }

  /** The state after a letter. It is {@link #NO_STATE} without such an arc, and stays so. */
  public int next(int state, int letter) {
    int arc = arc(state, letter);
    return arc < 0 ? NO_STATE : targets[arc];
  }

  /** The weight of the arc from a state on a letter; zero if there is none. */
  public W weight(int state, int letter) {
    int arc = arc(state, letter);
    return arc < 0 ? automaton.semiring().zero() : weights.get(arc);
  }

  /** The weight of reading a word from a state and then ending; zero from {@link #NO_STATE}. */
  public W weightFrom(int state, Word word) {
    return read(automaton.semiring().one(), state, word);
  }

  W weightOf(Word word) {
    W initial =
        start == NO_STATE ? automaton.semiring().zero() : automaton.initialWeights().get(start);
    return read(initial, start, word);
  }

  private W read(W before, int from, Word given) {
    Semiring<W> semiring = automaton.semiring();
    Word word = given.over(automaton.alphabet());
    W weight = before;
    int state = from;
    for (int i = 0; i < word.length(); i++) {
      int arc = arc(state, word.letter(i));
      if (arc < 0) {
        return semiring.zero();
      }
      weight = semiring.times(weight, weights.get(arc));
      state = targets[arc];
    }
    W terminal = state == NO_STATE ? semiring.zero() : automaton.finalWeights().get(state);
    return semiring.isZero(terminal) ? terminal : semiring.times(weight, terminal);
  }

  private int arc(int state, int letter) {
    if (state == NO_STATE) {
      return -1;
    }
    int ifNoneMissing = first[state] + letter;
    return ifNoneMissing < first[state + 1] && letters[ifNoneMissing] == letter
        ? ifNoneMissing
        : Arrays.binarySearch(letters, first[state], first[state + 1], (char) letter);
  }
}
