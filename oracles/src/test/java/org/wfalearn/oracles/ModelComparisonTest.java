package org.wfalearn.oracles;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.Test;
import org.wfalearn.api.Automaton;
import org.wfalearn.api.InvalidInputException;
import org.wfalearn.api.run.Checkpoint;
import org.wfalearn.api.spi.Comparison;
import org.wfalearn.api.testing.Automata;
import org.wfalearn.api.testing.Naturals;

class ModelComparisonTest {
  private static final Automaton<Long> ONES = Automata.parse(Naturals.INSTANCE, "1", "1", "1", "1");

  @Test
  void aDifferenceIsShortened() {
    Automaton<Long> withoutB = Automata.parse(Naturals.INSTANCE, "1", "1", "1", "0");

    assertEquals(
        new Comparison.Different(ONES.alphabet().word("b")),
        ModelComparison.compare(ONES, withoutB, Checkpoint.NONE));
  }

  @Test
  void aSymbolThatOnlyOneModelHasIsRefused() {
    Automaton<Long> onlyA = Automata.parse(Naturals.INSTANCE, "1", "1", "1");

    assertThrows(
        InvalidInputException.class, () -> ModelComparison.compare(onlyA, ONES, Checkpoint.NONE));
    assertThrows(
        InvalidInputException.class, () -> ModelComparison.compare(ONES, onlyA, Checkpoint.NONE));
  }
}
