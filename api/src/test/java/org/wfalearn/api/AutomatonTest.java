package org.wfalearn.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.wfalearn.api.algebra.Matrix;
import org.wfalearn.api.algebra.WeightBuffer;
import org.wfalearn.api.algebra.Weights;
import org.wfalearn.api.testing.Automata;
import org.wfalearn.api.testing.Naturals;

class AutomatonTest {
  private static final Naturals NATURALS = Naturals.INSTANCE;

  @Test
  void weighsABinaryNumeral() {
    Automaton<Long> binary = Automata.parse(NATURALS, "1 0", "0 1", "1 0; 0 2", "1 1; 0 2");
    assertEquals(13, binary.weightOf("b", "b", "a", "b"));
    assertEquals(13, binary.over(Alphabet.of("b", "a")).weightOf("b", "b", "a", "b"));
  }

  @Property(seed = "1", tries = 30)
  void sparseMatricesSumParallelArcsAndMultiplyLikeDenseOnes(@ForAll long seed) {
    Random random = new Random(seed);
    int states = 40;
    AutomatonBuilder<Long> builder = Automaton.builder(NATURALS, Automata.letters(1), states);
    List<WeightBuffer<Long>> rows =
        Stream.generate(() -> NATURALS.algebra().filled(states, 0L)).limit(states).toList();
    for (int arc = 0; arc < 45; arc++) {
      int from = random.nextInt(8) * 5;
      int to = random.nextInt(8) * 5;
      builder.addArc(from, 0, to, 1L + arc);
      rows.get(from).set(to, rows.get(from).get(to) + 1 + arc);
    }
    Matrix<Long> sparse = builder.build().transitions(0);
    Matrix<Long> dense = NATURALS.algebra().matrix(rows, states);
    Weights<Long> vector = NATURALS.algebra().vectorOf(random.longs(states, 0, 9).boxed().toList());
    assertInstanceOf(SparseMatrix.class, sparse);
    assertEquals(dense.combineRows(vector).toList(), sparse.combineRows(vector).toList());
    assertEquals(dense.combineColumns(vector).toList(), sparse.combineColumns(vector).toList());
    assertEquals(
        rows.get(5).toList(),
        IntStream.range(0, states).mapToObj(to -> sparse.get(5, to)).toList());
  }

  @Test
  void isUnchangedByItsBuilder() {
    AutomatonBuilder<Long> builder = Automaton.builder(NATURALS, Automata.letters(1), 1);
    Automaton<Long> first = builder.addInitial(0, 1L).addFinal(0, 1L).addArc(0, "a", 0, 2L).build();
    builder.addInitial(0, 5L).addArc(0, "a", 0, 5L);
    assertEquals(2, first.weightOf("a"));
    assertFalse(first.isIdenticalTo(builder.build()));
  }

  @Test
  void refusesAMatrixOfAnotherSize() {
    assertThrows(
        IllegalArgumentException.class, () -> Automata.parse(NATURALS, "1 0", "0 1", "1 0"));
  }
}
