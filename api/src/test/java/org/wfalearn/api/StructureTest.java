package org.wfalearn.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wfalearn.api.testing.Automata;
import org.wfalearn.api.testing.Naturals;

class StructureTest {
  @ParameterizedTest
  @ValueSource(ints = {5, 10_000})
  void aUsefulStateIsReachedAndReachesAnEnd(int states) {
    Structure structure =
        Structure.of(
            Automaton.builder(Naturals.INSTANCE, Automata.letters(2), states)
                .addInitial(1, 1L)
                .addFinal(4, 2L)
                .addArc(1, "a", 4, 1L)
                .addArc(1, "b", 4, 3L)
                .addArc(1, "b", 2, 1L) // A dead end.
                .addArc(0, "a", 4, 1L) // Never reached.
                .addArc(1, "a", 3, 0L) // No arc at all.
                .addArc(3, "a", 4, 1L)
                .build());

    assertEquals(states, structure.states());
    assertEquals(5, structure.arcs());
    assertEquals(2, structure.usefulStates());
    assertTrue(structure.isUseful(1) && structure.isUseful(4));
  }
}
