package org.wfalearn.learner.table;

import java.util.ArrayList;
import java.util.List;
import org.wfalearn.api.Alphabet;
import org.wfalearn.api.Automaton;
import org.wfalearn.api.algebra.Matrix;
import org.wfalearn.api.algebra.WeightBuffer;
import org.wfalearn.api.spi.Semiring;

/** The construction of the paper's main theorem: an automaton from a row-closed table. */
final class Hypotheses {
  private Hypotheses() {}

  /**
   * One state for each prefix. It starts in the empty word's, ends with the empty suffix's column,
   * and on a letter moves by the coefficients that give the next row.
   */
  static <W> Automaton<W> of(ObservationTable<W> table, Semiring<W> semiring, Alphabet alphabet) {
    int states = table.prefixes().size();
    List<Matrix<W>> transitions = new ArrayList<>();
    for (int letter = 0; letter < alphabet.size(); letter++) {
      transitions.add(semiring.algebra().matrix(table.successors(letter), states));
    }
    WeightBuffer<W> finalWeights = semiring.algebra().newBuffer();
    for (int prefix = 0; prefix < states; prefix++) {
      finalWeights.addFrom(table.row(prefix), 0);
    }
    return Automaton.of(semiring, alphabet, unit(semiring, states, 0), transitions, finalWeights);
  }

  /** The vector that is one at an index and zero elsewhere. */
  static <W> WeightBuffer<W> unit(Semiring<W> semiring, int size, int index) {
    WeightBuffer<W> unit = semiring.algebra().filled(size, semiring.zero());
    unit.set(index, semiring.one());
    return unit;
  }
}
