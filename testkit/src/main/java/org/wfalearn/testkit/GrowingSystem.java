package org.wfalearn.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wfalearn.api.algebra.WeightBuffer;
import org.wfalearn.api.algebra.Weights;
import org.wfalearn.api.spi.Semiring;
import org.wfalearn.api.spi.Side;
import org.wfalearn.api.spi.Solver;

/** Generators and targets that grow as a table's do, with the solver that is told of it. */
final class GrowingSystem<W> {
  final Solver<W> solver;
  private final Draws<W> draws;
  private final Side side;
  private final List<WeightBuffer<W>> generators = new ArrayList<>();
  private final List<WeightBuffer<W>> arbitrary = new ArrayList<>();

  /** Each combination, with the coefficients that keep it one when coordinates are added. */
  private final IdentityHashMap<WeightBuffer<W>, Weights<W>> recipes = new IdentityHashMap<>();

  private final List<WeightBuffer<W>> combinations = new ArrayList<>();
  private final IdentityHashMap<Weights<W>, Solver.Equation> equations = new IdentityHashMap<>();
  private int size = 1;

  GrowingSystem(Draws<W> draws, Solver<W> solver, Side side) {
    this.draws = draws;
    this.solver = solver;
    this.side = side;
    solver.coordinatesAdded();
    addTargets();
  }

  List<WeightBuffer<W>> combinations() {
    return combinations;
  }

  List<WeightBuffer<W>> targets() {
    return Stream.of(combinations, arbitrary).flatMap(List::stream).toList();
  }

  Solver.Equation equation(Weights<W> target) {
    return equations.computeIfAbsent(target, solver::equation);
  }

  List<List<W>> snapshot() {
    return Stream.concat(generators.stream(), targets().stream()).map(Weights::toList).toList();
  }

  void grow() {
    if (draws.random.nextBoolean()) {
      boolean dependent = draws.random.nextInt(4) == 0;
      WeightBuffer<W> generator =
          dependent ? combine(draws.vector(generators.size())) : draws.vector(size);
      generators.add(generator);
      solver.add(generator);
    } else {
      generators.forEach(generator -> generator.add(draws.weight()));
      arbitrary.forEach(target -> target.add(draws.weight()));
      recipes.forEach((target, coefficients) -> target.add(entry(coefficients, size)));
      size++;
      solver.coordinatesAdded();
    }
    addTargets();
  }

  void assertGives(Weights<W> target, Weights<W> coefficients) {
    assertEquals(generators.size(), coefficients.size(), "one coefficient for each generator");
    draws.assertSame(
        target,
        combine(coefficients),
        () -> "the coefficients " + coefficients + " do not give " + target + " from " + this);
  }

  private void addTargets() {
    Weights<W> coefficients = draws.vector(generators.size());
    WeightBuffer<W> combination = combine(coefficients);
    combinations.add(combination);
    recipes.put(combination, coefficients);
    arbitrary.add(draws.vector(size));
  }

  private WeightBuffer<W> combine(Weights<W> coefficients) {
    return draws
        .semiring
        .algebra()
        .vectorOf(IntStream.range(0, size).mapToObj(j -> entry(coefficients, j)).toList());
  }

  private W entry(Weights<W> coefficients, int index) {
    Semiring<W> semiring = draws.semiring;
    W sum = semiring.zero();
    for (int i = 0; i < coefficients.size(); i++) {
      W x = coefficients.get(i);
      W cell = generators.get(i).get(index);
      sum =
          semiring.plus(sum, side == Side.ROWS ? semiring.times(x, cell) : semiring.times(cell, x));
    }
    return sum;
  }

  @Override
  public String toString() {
    return (side == Side.ROWS ? "the rows " : "the columns ") + generators;
  }
}
