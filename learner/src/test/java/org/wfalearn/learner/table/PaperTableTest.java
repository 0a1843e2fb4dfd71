package org.wfalearn.learner.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.wfalearn.api.Alphabet;
import org.wfalearn.api.Automaton;
import org.wfalearn.api.Word;
import org.wfalearn.api.run.Checkpoint;
import org.wfalearn.api.run.Parallelism;
import org.wfalearn.api.testing.Automata;
import org.wfalearn.maxplus.MaxPlus;
import org.wfalearn.maxplus.PrincipalSolutions;

/** The table that the paper uses to show why rows alone are not enough. */
class PaperTableTest {
  private static final MaxPlus MAX = MaxPlus.INSTANCE;

  private final Automaton<Double> target = Automata.paper(MAX);
  private final Alphabet ab = target.alphabet();
  private final ObservationTable<Double> table =
      new ObservationTable<>(
          ab,
          new PrincipalSolutions.OverMaxPlus(),
          0,
          words -> MAX.algebra().vectorOf(words.stream().map(target::weightOf).toList()),
          Parallelism.NONE,
          Checkpoint.NONE);

  @BeforeEach
  void fill() {
    table.addPrefix(ab.word("a", "b"));
    table.addPrefix(ab.word("b"));
    table.addSuffix(ab.word("a"));
  }

  @Test
  void isRowClosedButNotColumnClosed() {
    assertEquals(
        "[[13.0, 26.0], [26.0, 34.0], [35.0, 40.0], [28.0, 30.0]]",
        IntStream.range(0, 4).mapToObj(table::row).toList().toString());
    assertFalse(table.closeRows());
    assertTrue(table.closeColumns());
  }

  @Test
  void itsHypothesisGives36WhereTheTargetGives35() {
    table.closeRows();
    Automaton<Double> hypothesis = Hypotheses.of(table, MAX, ab);
    Automaton<Double> printed =
        Automata.parse(
            MAX,
            "0 -inf -inf -inf",
            "13 26 35 28",
            "8 0 -9 -2; 16 8 -1 6; 22 14 5 12; 13 4 -5 2",
            "4 -4 -10 0; 14 6 0 7; 23 15 9 16; 16 8 2 9");
    assertTrue(printed.isIdenticalTo(hypothesis));
    assertEquals(36, hypothesis.weightOf("a", "b"));
    assertEquals(35, target.weightOf("a", "b"));
  }

  @Test
  void closingItsColumnsMendsThat() {
    new Closures.RowsAndColumns().close(table);
    assertEquals(35, Hypotheses.of(table, MAX, ab).weightOf("a", "b"));
  }

  @Test
  void balleAddsNothingForThatWordAndMalerPnueliDoes() {
    Word counterexample = ab.word("a", "b");
    new Refinements.Balle().refine(table, target, counterexample);
    assertEquals("[, a]", table.suffixes().toString());
    new Refinements.MalerPnueli().refine(table, target, counterexample);
    assertEquals("[, a, b, a b]", table.suffixes().toString());
  }
}
