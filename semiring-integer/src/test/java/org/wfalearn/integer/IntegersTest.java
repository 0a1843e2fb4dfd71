package org.wfalearn.integer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wfalearn.api.Automaton;
import org.wfalearn.api.InvalidInputException;
import org.wfalearn.api.algebra.Weights;
import org.wfalearn.api.run.Checkpoint;
import org.wfalearn.api.run.LearningResult;
import org.wfalearn.api.run.Status;
import org.wfalearn.api.spi.Side;
import org.wfalearn.api.spi.Solver;
import org.wfalearn.api.testing.Automata;
import org.wfalearn.learner.Learning;

class IntegersTest {
  private static final Integers Z = Integers.INSTANCE;

  @ParameterizedTest
  @CsvSource({"3.0, 3", "1e3, 1000", "-6/2, -3", "+7, 7", "9007199254740993, 9007199254740993"})
  void readsWholeNumeralsExactly(String text, String value) {
    assertEquals(new BigInteger(value), Z.parse(text));
  }

  @ParameterizedTest
  @ValueSource(strings = {"0.5", "1/3", "-inf", "1/0", "", "9007199254740992.5"})
  void refusesOthers(String text) {
    assertThrows(InvalidInputException.class, () -> Z.parse(text));
  }

  @Test
  void aRationalCombinationNeedNotBeAnIntegerOne() {
    Solver<BigInteger> solver = new HermiteSolvers().create(Side.ROWS, 0);
    Weights<BigInteger> target = Automata.vector(Z, "1 2");
    solver.add(Automata.vector(Z, "4 8"));
    solver.add(Automata.vector(Z, "6 12"));
    assertTrue(solver.solve(target).isEmpty());
    assertTrue(
        solver.equation(target).residual() < solver.equation(Automata.vector(Z, "4 0")).residual());
    solver.add(Automata.vector(Z, "9 18"));
    assertEquals(
        BigInteger.ONE,
        Z.algebra().dot(solver.solve(target).orElseThrow(), Automata.vector(Z, "4 6 9")));
  }

  @Test
  void theModelHasFewerStatesThanTheTableHasRows() {
    Automaton<BigInteger> odd = Automata.parse(Z, "1 0", "1 0", "0 2; 1 0", "0 3; 1 1");
    LearningResult<BigInteger> result = Learning.of(odd).run();
    assertTrue(result.table().orElseThrow().prefixCount() > 2);
    assertEquals(2, result.model().states());
    Automata.assertAgree(odd, result.model(), 6);
  }

  @Test
  void weightsStayShort() {
    SplittableRandom random = new SplittableRandom(3);
    Automaton<BigInteger> target =
        Automata.random(Z, 15, 2, () -> BigInteger.valueOf(random.nextInt(-9, 10)));
    LearningResult<BigInteger> result = Learning.of(target).run();
    assertEquals(Status.PROVED, result.status());
    result.model().forEachWeight(weight -> assertTrue(weight.bitLength() < 40, weight::toString));
  }

  @Property(tries = 60, seed = "5")
  void aShortBasisSpansTheSameLattice(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    HermiteForm form = new HermiteForm();
    for (int i = random.nextInt(7); i > 0; i--) {
      form.add(random.longs(5, -50, 50).mapToObj(BigInteger::valueOf).toArray(BigInteger[]::new));
    }
    HermiteForm again = new HermiteForm();
    ShortBasis.of(form.rows(), Checkpoint.NONE).forEach(again::add);
    assertEquals(
        form.rows().stream().map(List::of).toList(), again.rows().stream().map(List::of).toList());
  }
}
