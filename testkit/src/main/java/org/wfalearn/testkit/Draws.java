package org.wfalearn.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.wfalearn.api.Alphabet;
import org.wfalearn.api.Automaton;
import org.wfalearn.api.AutomatonBuilder;
import org.wfalearn.api.Word;
import org.wfalearn.api.algebra.WeightBuffer;
import org.wfalearn.api.algebra.Weights;
import org.wfalearn.api.spi.Metric;
import org.wfalearn.api.spi.Semiring;

/** Seeded weights, vectors and automata of one semiring, and the ways to compare them. */
final class Draws<W> {
  static final Alphabet ALPHABET = Alphabet.of("a", "b");

  final Semiring<W> semiring;
  final RandomGenerator random = new SplittableRandom(1);
  private final Function<RandomGenerator, W> weights;

  Draws(Semiring<W> semiring, Function<RandomGenerator, W> weights) {
    this.semiring = semiring;
    this.weights = weights;
  }

  /** One of the author's weights or, now and then, zero or one. */
  W weight() {
    return switch (random.nextInt(8)) {
      case 0 -> semiring.zero();
      case 1 -> semiring.one();
      default -> weights.apply(random);
    };
  }

  WeightBuffer<W> vector(int size) {
    return semiring.algebra().vectorOf(Stream.generate(this::weight).limit(size).toList());
  }

  /** An automaton of the author's weights alone, since zeros can make a table grow for ever. */
  Automaton<W> automaton(int states) {
    AutomatonBuilder<W> builder = Automaton.builder(semiring, ALPHABET, states);
    for (int from = 0; from < states; from++) {
      builder.addInitial(from, weights.apply(random)).addFinal(from, weights.apply(random));
      for (int arc = 0; arc < states * ALPHABET.size(); arc++) {
        builder.addArc(from, arc / states, arc % states, weights.apply(random));
      }
    }
    return builder.build();
  }

  /** The same with one initial state, and one arc for each state and symbol. */
  Automaton<W> deterministicAutomaton(int states) {
    AutomatonBuilder<W> builder = Automaton.builder(semiring, ALPHABET, states);
    for (int from = 0; from < states; from++) {
      builder.addFinal(from, weights.apply(random));
      for (int letter = 0; letter < ALPHABET.size(); letter++) {
        builder.addArc(from, letter, random.nextInt(states), weights.apply(random));
      }
    }
    return builder.addInitial(0, semiring.one()).build();
  }

  /** Counts the letter a round a cycle, and has a weight at its start, if anywhere. */
  Automaton<W> cycle(int states, boolean ends) {
    W one = semiring.one();
    AutomatonBuilder<W> builder = Automaton.builder(semiring, ALPHABET, states);
    for (int state = 0; state < states; state++) {
      builder.addArc(state, 0, (state + 1) % states, one).addArc(state, 1, state, one);
    }
    return builder.addInitial(0, one).addFinal(0, ends ? one : semiring.zero()).build();
  }

  /** An automaton's states under new numbers, among this many. */
  static <W> AutomatonBuilder<W> renumbered(
      Automaton<W> automaton, int states, IntUnaryOperator number) {
    AutomatonBuilder<W> builder =
        Automaton.builder(automaton.semiring(), automaton.alphabet(), states);
    for (int state = 0; state < automaton.states(); state++) {
      builder.addInitial(number.applyAsInt(state), automaton.initialWeights().get(state));
      builder.addFinal(number.applyAsInt(state), automaton.finalWeights().get(state));
    }
    for (String symbol : automaton.alphabet().symbols()) {
      automaton
          .transitions(automaton.alphabet().letter(symbol))
          .forEachNonZero(
              (from, to, arc) ->
                  builder.addArc(number.applyAsInt(from), symbol, number.applyAsInt(to), arc));
    }
    return builder;
  }

  /** Equal, or as near as rounding explains among weights about the size of one. */
  boolean same(W expected, W actual) {
    return expected.equals(actual)
        || (semiring instanceof Metric<W> metric
            && metric.distance(expected, actual)
                <= Math.max(
                    metric.roundingError(expected, 1), metric.roundingError(semiring.one(), 1)));
  }

  void assertSame(W expected, W actual, Supplier<String> what) {
    assertTrue(
        same(expected, actual),
        () ->
            what.get()
                + ": expected "
                + expected
                + ", got "
                + actual
                + RoundingAdvice.on(semiring, expected, actual));
  }

  /** What to implement if the semiring seems to round and does not say so; otherwise nothing. */
  String roundingAdvice() {
    return RoundingAdvice.after(new Draws<>(semiring, weights));
  }

  void assertSame(Weights<W> expected, Weights<W> actual, Supplier<String> what) {
    assertEquals(expected.size(), actual.size(), what);
    for (int i = 0; i < expected.size(); i++) {
      assertSame(expected.get(i), actual.get(i), what);
    }
  }

  /** The first word up to a length to which two automata give different weights. */
  Optional<Word> difference(Automaton<W> left, Automaton<W> right, int length) {
    return wordsUpTo(length).stream()
        .filter(word -> !same(left.weightOf(word), right.weightOf(word)))
        .findFirst();
  }

  /** Every word up to a length, the shortest first. */
  static List<Word> wordsUpTo(int length) {
    List<Word> words = new ArrayList<>(List.of(ALPHABET.word()));
    for (int i = 0; words.get(i).length() < length; i++) {
      for (int letter = 0; letter < ALPHABET.size(); letter++) {
        words.add(words.get(i).append(letter));
      }
    }
    return words;
  }
}
