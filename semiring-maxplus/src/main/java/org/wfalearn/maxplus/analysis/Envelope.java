package org.wfalearn.maxplus.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.wfalearn.api.Alphabet;
import org.wfalearn.api.Automaton;
import org.wfalearn.api.AutomatonBuilder;
import org.wfalearn.api.Word;
import org.wfalearn.api.algebra.Matrix;
import org.wfalearn.api.algebra.WeightBuffer;
import org.wfalearn.api.spi.Semiring;

/** The best arc between each two states, whatever its symbol: the sum of all the matrices. */
final class Envelope<W> {
  /** Up to this size a full matrix takes less memory than a list of every symbol's arcs may. */
  private static final int FEW_STATES = 2_048;

  private final Automaton<W> automaton;
  private final Matrix<W> matrix;

  Envelope(Automaton<W> automaton) {
    this.automaton = automaton;
    AutomatonBuilder<W> sum =
        Automaton.builder(automaton.semiring(), Alphabet.of("any"), automaton.states());
    Matrix.Entries<W> add = (from, to, weight) -> sum.addArc(from, 0, to, weight);
    if (automaton.states() <= FEW_STATES) {
      fullSum(automaton).forEachNonZero(add);
    } else {
      forEachArc(automaton, add);
    }
    this.matrix = sum.build().transitions(0);
  }

  Matrix<W> matrix() {
    return matrix;
  }

  /** The word of the best arcs from each of these states to the next. */
  Word wordAlong(List<Integer> states) {
    int[] letters = new int[states.size() - 1];
    Arrays.setAll(letters, i -> letter(states.get(i), states.get(i + 1)));
    return automaton.alphabet().wordOf(letters);
  }

  private int letter(int from, int to) {
    W best = matrix.get(from, to);
    int letter = 0;
    while (!automaton.transitions(letter).get(from, to).equals(best)) {
      letter++;
    }
    return letter;
  }

  private static <W> Matrix<W> fullSum(Automaton<W> automaton) {
    Semiring<W> semiring = automaton.semiring();
    List<WeightBuffer<W>> rows = new ArrayList<>();
    for (int state = 0; state < automaton.states(); state++) {
      rows.add(semiring.algebra().filled(automaton.states(), semiring.zero()));
    }
    forEachArc(
        automaton,
        (from, to, weight) ->
            rows.get(from).set(to, semiring.plus(rows.get(from).get(to), weight)));
    return semiring.algebra().matrix(rows, automaton.states());
  }

  private static <W> void forEachArc(Automaton<W> automaton, Matrix.Entries<W> action) {
    for (int letter = 0; letter < automaton.alphabet().size(); letter++) {
      automaton.transitions(letter).forEachNonZero(action);
    }
  }
}
