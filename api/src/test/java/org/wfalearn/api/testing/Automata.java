package org.wfalearn.api.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wfalearn.api.Alphabet;
import org.wfalearn.api.Automaton;
import org.wfalearn.api.AutomatonBuilder;
import org.wfalearn.api.Word;
import org.wfalearn.api.algebra.Matrix;
import org.wfalearn.api.algebra.Weights;
import org.wfalearn.api.spi.Semiring;

/** Small automata for tests, written as text or drawn at random. */
public final class Automata {
  private Automata() {}

  /** An automaton over a, b, ...; entries are separated by spaces and a matrix's rows by ";". */
  public static <W> Automaton<W> parse(
      Semiring<W> semiring, String initial, String terminal, String... matrices) {
    Weights<W> start = vector(semiring, initial);
    List<Matrix<W>> transitions = new ArrayList<>();
    for (String matrix : matrices) {
      List<Weights<W>> rows = Stream.of(matrix.split(";")).map(r -> vector(semiring, r)).toList();
      transitions.add(semiring.algebra().matrix(rows, start.size()));
    }
    return Automaton.of(
        semiring, letters(matrices.length), start, transitions, vector(semiring, terminal));
  }

  /** The vector of these entries, separated by spaces. */
  public static <W> Weights<W> vector(Semiring<W> semiring, String entries) {
    return semiring
        .algebra()
        .vectorOf(Stream.of(entries.strip().split(" +")).map(semiring::parse).toList());
  }

  /** The paper's 3-state example, for a max-plus semiring. */
  public static <W> Automaton<W> paper(Semiring<W> semiring) {
    return parse(semiring, "6 11 1", "7 0 6", "2 3 1; 2 0 9; 3 0 8", "9 6 2; 10 3 2; 8 5 4");
  }

  /** The paper's example whose table never closes, for a max-plus semiring. */
  public static <W> Automaton<W> divergent(Semiring<W> semiring) {
    return parse(
        semiring,
        "0 0 0",
        "0 -inf -inf",
        "0 -inf -inf; -inf 1 -inf; -inf -inf 2",
        "-inf -inf -inf; 0 -inf -inf; -inf -inf -inf",
        "-inf -inf -inf; -inf -inf -inf; 0 -inf -inf");
  }

  /** An automaton over a, b, ... with every weight taken from the supplier. */
  public static <W> Automaton<W> random(
      Semiring<W> semiring, int states, int letters, Supplier<W> weights) {
    AutomatonBuilder<W> builder = Automaton.builder(semiring, letters(letters), states);
    for (int from = 0; from < states; from++) {
      builder.addInitial(from, weights.get()).addFinal(from, weights.get());
      for (int letter = 0; letter < letters; letter++) {
        for (int to = 0; to < states; to++) {
          builder.addArc(from, letter, to, weights.get());
        }
      }
    }
    return builder.build();
  }

  /** The alphabet a, b, ... of this size. */
  public static Alphabet letters(int count) {
    return Alphabet.of(
        IntStream.range(0, count).mapToObj(i -> Character.toString('a' + i)).toList());
  }

  /** All words up to a length, shortest first. */
  public static List<Word> wordsUpTo(Alphabet alphabet, int length) {
    List<Word> words = new ArrayList<>(List.of(alphabet.word()));
    for (int i = 0; i < words.size() && words.get(i).length() < length; i++) {
      for (int letter = 0; letter < alphabet.size(); letter++) {
        words.add(words.get(i).append(letter));
      }
    }
    return words;
  }

  /** Asserts that two automata give equal weights to all words up to a length. */
  public static <W> void assertAgree(Automaton<W> expected, Automaton<W> actual, int length) {
    for (Word word : wordsUpTo(expected.alphabet(), length)) {
      assertEquals(expected.weightOf(word), actual.weightOf(word), word::describe);
    }
  }
}
