package org.wfalearn.real;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wfalearn.api.Automaton;
import org.wfalearn.api.InvalidInputException;
import org.wfalearn.api.algebra.Weights;
import org.wfalearn.api.run.Checkpoint;
import org.wfalearn.api.run.Parallelism;
import org.wfalearn.api.spi.Comparison;
import org.wfalearn.api.spi.Solver;
import org.wfalearn.api.testing.Automata;
import org.wfalearn.oracles.Sample;
import org.wfalearn.oracles.Scoring;

class RealsTest {
  private static final Reals R = Reals.INSTANCE;

  private static Comparison compare(Automaton<Double> left, Automaton<Double> right) {
    return R.compare(left, right, Checkpoint.NONE);
  }

  private static boolean accepts(Automaton<Double> model, double actual, String... word) {
    Sample<Double> sample =
        new Sample<>(
            List.of(model.alphabet().word(word), model.alphabet().word("b")), List.of(actual, 0.5));
    return new Scoring(0, Parallelism.NONE, Checkpoint.NONE)
        .predict(model, sample)
        .get(0)
        .accepted();
  }

  @Test
  void readsDecimalsAndFractions() {
    assertEquals(1.0 / 3, R.parse("1/3"));
    assertEquals(0.0, R.parse("-0"));
    assertEquals(7e-243, R.parse(R.format(7e-243)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"nan", "inf", "-inf", "1e999", "1e999/1", "0,5"})
  void refusesWhatIsNoFiniteNumber(String text) {
    assertThrows(InvalidInputException.class, () -> R.parse(text));
  }

  @Test
  void aWrongTinyProbabilityIsAnError() {
    Automaton<Double> model = Automata.parse(R, "1", "1", "1e-200", "0.5");
    assertTrue(accepts(model, 1.000000001e-200, "a"));
    assertFalse(accepts(model, 1.000001e-200, "a"));
    assertFalse(accepts(model, 0, "a"));
    assertFalse(accepts(model, 1e-250, "a", "a"));
  }

  @Test
  void whatCancellationLeavesIsNoError() {
    Automaton<Double> model =
        Automata.parse(R, "0.1 0.2 -0.3", "1 1 1", "1 0 0; 0 1 0; 0 0 1", "1 0 0; 0 1 0; 0 0 1");
    assertTrue(model.weightOf("a") != 0);
    assertTrue(accepts(model, 0, "a"));
    assertFalse(accepts(model, 1e-7, "a"));
  }

  @Test
  void roundedArithmeticProvesNothing() {
    Automaton<Double> model = Automata.parse(R, "1", "1", "0.3");
    assertInstanceOf(Comparison.Undecided.class, compare(model, model));
    assertInstanceOf(
        Comparison.Undecided.class,
        compare(model, Automata.parse(R, "1", "1", "0.30000000000000004")));
    assertInstanceOf(
        Comparison.Undecided.class,
        compare(
            Automata.parse(R, "0", "0", "0"),
            Automata.parse(R, "0.1 0.2 -0.3", "1 1 1", "1 0 0; 0 1 0; 0 0 1")));
  }

  @Test
  void findsAShortestDifferenceAmongTinyWeights() {
    Automaton<Double> left = Automata.parse(R, "1 0 0", "1 0 1", "0 1e-80 0; 0 0 1e-80; 0 0 0.5");
    Automaton<Double> right =
        Automata.parse(R, "1 0 0", "1 0 1", "0 1e-80 0; 0 0 1e-80; 0 0 0.50001");
    assertEquals(
        new Comparison.Different(left.alphabet().word("a", "a", "a")), compare(left, right));
  }

  @Test
  void aSignedModelDoesNotHideTheOthersTinyStates() {
    Automaton<Double> tiny =
        Automata.parse(R, "1 0 0 0", "0 0 0 1", "0.5 1e-40 0 0; 0 0 1 0; 0 0 0 1; 0 0 0 0");
    Automaton<Double> signed = Automata.parse(R, "1 -1", "0 0", "0.5 0; 0 0.5");
    Comparison expected = new Comparison.Different(tiny.alphabet().word("a", "a", "a"));
    assertEquals(expected, compare(tiny, signed));
    assertEquals(expected, compare(signed, tiny));
  }

  @Test
  void noiseInOneModelDoesNotHideAMissingPath() {
    Automaton<Double> whole = Automata.parse(R, "1 0", "0 1", "0 0; 0 0", "1 0; 0 0", "0 1; 0 0");
    Automaton<Double> noisy =
        Automata.parse(R, "1 0", "0 1", "1e-305 0; 0 0", "0 0; 0 0", "0 1; 0 0");
    assertEquals(new Comparison.Different(whole.alphabet().word("b", "c")), compare(whole, noisy));
  }

  @Test
  void aTinyCoefficientIsFoundToFullPrecision() {
    Solver<Double> solver = new OrthogonalSolver(0);
    solver.add(Automata.vector(R, "0.3 0.7 0"));
    solver.add(Automata.vector(R, "0.2 0.1 0.9"));
    Weights<Double> x = solver.solve(Automata.vector(R, "0.15 0.35 9e-31")).orElseThrow();
    assertEquals(0.5, x.get(0), 1e-14);
    assertEquals(1e-30, x.get(1), 1e-44);
  }
}
