package org.wfalearn.maxplus;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.wfalearn.api.algebra.Algebra;
import org.wfalearn.api.algebra.DoubleWeights;
import org.wfalearn.api.algebra.Matrix;
import org.wfalearn.api.algebra.WeightBuffer;
import org.wfalearn.api.algebra.Weights;
import org.wfalearn.api.spi.Semiring;
import org.wfalearn.api.spi.Side;
import org.wfalearn.api.spi.Solver;
import org.wfalearn.api.spi.SolverFactory;
import org.wfalearn.api.testing.Automata;

class PrincipalSolverTest {
  private static final MaxPlus MAX = MaxPlus.INSTANCE;

  @Property(seed = "1", tries = 300)
  void agreesWithBruteForce(@ForAll long seed) {
    check(new PrincipalSolutions.OverMaxPlus(), seed);
    check(new PrincipalSolutions.OverMinPlus(), seed);
    check(new PrincipalSolutions.OverMaxPlusExact(), seed);
  }

  /** With entries from 0 to 3, a solvable system has a solution from -3 to 3 and zero. */
  private static <W> void check(SolverFactory<W> solvers, long seed) {
    Semiring<W> semiring = solvers.semiring();
    Random random = new Random(seed);
    int length = 1 + random.nextInt(3);
    Supplier<W> weight =
        () -> random.nextInt(4) == 0 ? semiring.zero() : semiring.parse("" + random.nextInt(4));
    Supplier<Weights<W>> vector =
        () -> semiring.algebra().vectorOf(Stream.generate(weight).limit(length).toList());
    List<Weights<W>> rows = Stream.generate(vector).limit(random.nextInt(4)).toList();
    Weights<W> target = vector.get();
    Matrix<W> matrix = Algebra.generic(semiring).matrix(rows, length);
    boolean solvable = false;
    for (int code = 0; code < 1 << 3 * rows.size(); code++) {
      WeightBuffer<W> x = semiring.algebra().newBuffer();
      for (int i = 0; i < rows.size(); i++) {
        int digit = code >> 3 * i & 7;
        x.add(digit == 7 ? semiring.zero() : semiring.parse("" + (digit - 3)));
      }
      solvable |= matrix.combineRows(x).toList().equals(target.toList());
    }
    Solver<W> solver = solvers.create(Side.ROWS, 0);
    rows.forEach(solver::add);
    assertEquals(solvable, solver.solve(target).isPresent());
    assertEquals(solvable, solver.equation(target).residual() == 0);
    solver
        .solve(target)
        .ifPresent(x -> assertEquals(target.toList(), matrix.combineRows(x).toList()));
  }

  @Property(seed = "1", tries = 150)
  void aStandingEquationAlwaysAgreesWithAFreshSolve(@ForAll long seed, @ForAll boolean tolerant) {
    Random random = new Random(seed);
    Supplier<Double> weight = () -> random.nextInt(12) == 0 ? MAX.zero() : random.nextInt(4) / 10.0;
    Solver<Double> solver = PrincipalSolver.rounded(Direction.MAX, tolerant ? 0.05 : 0);
    List<WeightBuffer<Double>> vectors = new ArrayList<>(List.of(DoubleWeights.wrap(weight.get())));
    Solver.Equation equation = solver.equation(vectors.get(0));
    for (int step = 0; step < 60; step++) {
      if (random.nextInt(4) == 0) {
        vectors.forEach(vector -> vector.add(weight.get()));
        solver.coordinatesAdded();
      } else {
        vectors.add(
            MAX.algebra().vectorOf(Stream.generate(weight).limit(vectors.get(0).size()).toList()));
        solver.add(vectors.get(vectors.size() - 1));
      }
      assertEquals(solver.solve(vectors.get(0)).isPresent(), equation.residual() == 0);
    }
  }

  @Test
  void centresANearMissWithinTheSlack() {
    centres(new PrincipalSolutions.OverMaxPlus());
    centres(new PrincipalSolutions.OverMinPlus());
    centres(new PrincipalSolutions.OverMaxPlusExact());
  }

  private static <W> void centres(SolverFactory<W> solvers) {
    Semiring<W> semiring = solvers.semiring();
    Solver<W> solver = solvers.create(Side.ROWS, 0.25);
    solver.add(Automata.vector(semiring, "0 0"));
    assertEquals(
        semiring.parse("1.25"),
        solver.solve(Automata.vector(semiring, "1 1.5")).orElseThrow().get(0));
    assertTrue(solver.solve(Automata.vector(semiring, "1 1.51")).isEmpty());
    assertTrue(
        solver.solve(Automata.vector(semiring, "1 " + semiring.format(semiring.zero()))).isEmpty());
  }

  @Test
  void tellsApartLargeIntegersAndTinyFractions() {
    for (String target : List.of("100000000000 100000000001", "1e-15 2e-15")) {
      Solver<Double> solver = PrincipalSolver.rounded(Direction.MAX, 0);
      solver.add(Automata.vector(MAX, "0 0"));
      assertTrue(solver.solve(Automata.vector(MAX, target)).isEmpty(), target);
    }
  }
}
