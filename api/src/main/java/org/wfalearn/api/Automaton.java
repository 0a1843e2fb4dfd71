package org.wfalearn.api;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wfalearn.api.algebra.Matrix;
import org.wfalearn.api.algebra.Weights;
import org.wfalearn.api.spi.Semiring;

/**
 * A weighted finite automaton. The weight of a word is the initial vector, times the matrix of each
 * symbol in turn, times the final vector. Matrices are {@code [from][to]}. Immutable.
 *
 * @param <W> the type of weights
 */
public final class Automaton<W> {
  private final Semiring<W> semiring;
  private final Alphabet alphabet;
  private final Weights<W> initial;
  private final Weights<W> terminal;
  private final List<Matrix<W>> transitions;

  /** Null until it is first needed. Threads that race work out the same. */
  @SuppressWarnings("NullableOptional")
  private volatile @Nullable Optional<DeterministicAutomaton<W>> deterministic;

  private Automaton(
      Semiring<W> semiring,
      Alphabet alphabet,
      Weights<W> initial,
      List<Matrix<W>> transitions,
      Weights<W> terminal) {
    int states = initial.size();
    if (terminal.size() != states
        || transitions.size() != alphabet.size()
        || transitions.stream().anyMatch(m -> m.rows() != states || m.columns() != states)) {
      throw new IllegalArgumentException(
          "need a final weight for each state, and a square matrix of that size for each symbol");
    }
    this.semiring = semiring;
    this.alphabet = alphabet;
    this.initial = semiring.algebra().copyOf(initial);
    this.terminal = semiring.algebra().copyOf(terminal);
    this.transitions = List.copyOf(transitions);
  }

  /** The automaton with these vectors and one matrix for each letter. */
  public static <W> Automaton<W> of(
      Semiring<W> semiring,
      Alphabet alphabet,
      Weights<W> initialWeights,
      List<Matrix<W>> transitions,
      Weights<W> finalWeights) {
    return new Automaton<>(semiring, alphabet, initialWeights, transitions, finalWeights);
  }

  /** Starts an automaton that is given arc by arc. */
  public static <W> AutomatonBuilder<W> builder(
      Semiring<W> semiring, Alphabet alphabet, int states) {
    return new AutomatonBuilder<>(semiring, alphabet, states);
  }

  /** The semiring of the weights. */
  public Semiring<W> semiring() {
    return semiring;
  }

  /** The symbols that the automaton reads. */
  public Alphabet alphabet() {
    return alphabet;
  }

  /** The number of states. */
  public int states() {
    return initial.size();
  }

  /** The weight of starting in each state. */
  public Weights<W> initialWeights() {
    return initial;
  }

  /** The weight of ending in each state. */
  public Weights<W> finalWeights() {
    return terminal;
  }

  /** The matrix of a letter. */
  public Matrix<W> transitions(int letter) {
    return transitions.get(letter);
  }

  /** The weight of the word of these symbols. */
  public W weightOf(String... symbols) {
    return weightOf(alphabet.word(symbols));
  }

  /** The weight of a word. */
  public W weightOf(Word word) {
    Optional<DeterministicAutomaton<W>> paths = deterministic();
    return paths.isPresent()
        ? paths.get().weightOf(word)
        : semiring.algebra().dot(configuration(word), terminal);
  }

  /**
   * This automaton arc by arc. Empty if it has two initial states, or a state with two arcs for one
   * symbol.
   */
  public Optional<DeterministicAutomaton<W>> deterministic() {
    Optional<DeterministicAutomaton<W>> known = deterministic;
    if (known == null) {
      known = DeterministicAutomaton.of(this);
      deterministic = known;
    }
    return known;
  }

  /** The weight of being in each state after reading a word. */
  public Weights<W> configuration(Word word) {
    Word own = word.over(alphabet);
    Weights<W> current = initial;
    for (int i = 0; i < own.length(); i++) {
      current = transitions.get(own.letter(i)).combineRows(current);
    }
    return current;
  }

  /**
   * The same automaton with its letters in the order of another alphabet.
   *
   * @throws InvalidInputException if this automaton lacks one of that alphabet's symbols
   */
  public Automaton<W> over(Alphabet other) {
    if (alphabet.equals(other)) {
      return this;
    }
    List<Matrix<W>> reordered =
        other.symbols().stream().map(symbol -> transitions(alphabet.letter(symbol))).toList();
    return new Automaton<>(semiring, other, initial, reordered, terminal);
  }

  /** The same states and arcs with each non-zero weight converted to another semiring. */
  public <V> Automaton<V> map(Semiring<V> other, Function<W, V> convert) {
    AutomatonBuilder<V> result = builder(other, alphabet, states());
    for (int state = 0; state < states(); state++) {
      if (!semiring.isZero(initial.get(state))) {
        result.addInitial(state, convert.apply(initial.get(state)));
      }
      if (!semiring.isZero(terminal.get(state))) {
        result.addFinal(state, convert.apply(terminal.get(state)));
      }
    }
    for (int letter = 0; letter < alphabet.size(); letter++) {
      int label = letter;
      transitions(letter)
          .forEachNonZero(
              (from, to, weight) -> result.addArc(from, label, to, convert.apply(weight)));
    }
    return result.build();
  }

  /** Visits every initial, final and arc weight that is not zero. */
  public void forEachWeight(Consumer<W> visitor) {
    Stream.concat(initial.toList().stream(), terminal.toList().stream())
        .filter(weight -> !semiring.isZero(weight))
        .forEach(visitor);
    transitions.forEach(m -> m.forEachNonZero((from, to, weight) -> visitor.accept(weight)));
  }

  /** Whether another automaton has the same symbols, states and weights, in the same order. */
  public boolean isIdenticalTo(Automaton<W> other) {
    return alphabet.equals(other.alphabet)
        && initial.toList().equals(other.initial.toList())
        && terminal.toList().equals(other.terminal.toList())
        && IntStream.range(0, alphabet.size())
            .allMatch(letter -> arcs(letter).equals(other.arcs(letter)));
  }

  private List<List<?>> arcs(int letter) {
    List<List<?>> arcs = new ArrayList<>();
    transitions(letter).forEachNonZero((from, to, weight) -> arcs.add(List.of(from, to, weight)));
    return arcs;
  }

  /** This automaton, typed by a semiring that is known only by name, if that is its own. */
  @SuppressWarnings("unchecked") // A name stands for one semiring, and so for one type of weight.
  public <V> Optional<Automaton<V>> as(Semiring<V> other) {
    return semiring.name().equals(other.name())
        ? Optional.of((Automaton<V>) this)
        : Optional.empty();
  }

  @Override
  public String toString() {
    return semiring.name()
        + " automaton with "
        + Text.count(states(), "state")
        + " over "
        + alphabet;
  }
}
