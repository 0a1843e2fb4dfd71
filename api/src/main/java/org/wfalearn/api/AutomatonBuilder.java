package org.wfalearn.api;

import java.util.ArrayList;
import java.util.List;
import org.wfalearn.api.algebra.WeightBuffer;
import org.wfalearn.api.spi.Semiring;

/**
 * Collects an automaton's weights one at a time. All start at zero, and a weight given twice is
 * summed, as parallel arcs are. Memory follows the arcs, so a large sparse automaton stays small.
 *
 * @param <W> the type of weights
 */
public final class AutomatonBuilder<W> {
  private final Semiring<W> semiring;
  private final Alphabet alphabet;
  private final WeightBuffer<W> initial;
  private final WeightBuffer<W> terminal;
  private final List<SparseMatrix<W>> transitions = new ArrayList<>();

  AutomatonBuilder(Semiring<W> semiring, Alphabet alphabet, int states) {
    this.semiring = semiring;
    this.alphabet = alphabet;
    this.initial = semiring.algebra().filled(states, semiring.zero());
    this.terminal = semiring.algebra().filled(states, semiring.zero());
    for (int letter = 0; letter < alphabet.size(); letter++) {
      transitions.add(new SparseMatrix<>(semiring, states));
    }
  }

  /** Adds to the weight of starting in a state. */
  public AutomatonBuilder<W> addInitial(int state, W weight) {
    initial.set(state, semiring.plus(initial.get(state), weight));
    return this;
  }

  /** Adds to the weight of ending in a state. */
  public AutomatonBuilder<W> addFinal(int state, W weight) {
    terminal.set(state, semiring.plus(terminal.get(state), weight));
    return this;
  }

  /** Adds to the weight of an arc. */
  public AutomatonBuilder<W> addArc(int from, String symbol, int to, W weight) {
    return addArc(from, alphabet.letter(symbol), to, weight);
  }

  /** Adds to the weight of an arc. */
  public AutomatonBuilder<W> addArc(int from, int letter, int to, W weight) {
    transitions.get(letter).add(from, to, weight);
    return this;
  }

  /** The automaton of the weights so far. */
  public Automaton<W> build() {
    return Automaton.of(
        semiring,
        alphabet,
        initial,
        transitions.stream().map(SparseMatrix::freeze).toList(),
        terminal);
  }
}
