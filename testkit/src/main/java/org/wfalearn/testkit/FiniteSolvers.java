package org.wfalearn.testkit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.wfalearn.api.algebra.WeightBuffer;
import org.wfalearn.api.algebra.Weights;
import org.wfalearn.api.spi.Semiring;
import org.wfalearn.api.spi.Side;
import org.wfalearn.api.spi.Solver;
import org.wfalearn.api.spi.SolverFactory;

/**
 * Solvers for a finite semiring with a + a = a. Each coefficient is the sum of all the weights that
 * do not overshoot the target, which is a solution if any is.
 *
 * @param elements all the weights
 * @param honoursSide false to combine from the left whatever is asked
 */
record FiniteSolvers<W>(Semiring<W> semiring, List<W> elements, boolean honoursSide)
    implements SolverFactory<W> {
  static final String NAME = "finite";

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public Solver<W> create(Side side, double slack) {
    boolean fromRight = honoursSide && side == Side.COLUMNS;
    List<Weights<W>> generators = new ArrayList<>();
    return new Solver<>() {
      @Override
      public void add(Weights<W> generator) {
        generators.add(generator);
      }

      @Override
      public Optional<Weights<W>> solve(Weights<W> target) {
        WeightBuffer<W> coefficients = semiring.algebra().newBuffer();
        List<W> wanted = target.toList();
        List<W> reached = Collections.nCopies(wanted.size(), semiring.zero());
        for (Weights<W> generator : generators) {
          W largest =
              elements.stream()
                  .filter(x -> addMultiple(wanted, x, generator, fromRight).equals(wanted))
                  .reduce(semiring.zero(), semiring::plus);
          coefficients.add(largest);
          reached = addMultiple(reached, largest, generator, fromRight);
        }
        return reached.equals(wanted) ? Optional.of(coefficients) : Optional.empty();
      }
    };
  }

  private List<W> addMultiple(List<W> sum, W x, Weights<W> generator, boolean fromRight) {
    List<W> result = new ArrayList<>();
    for (int j = 0; j < sum.size(); j++) {
      W cell = generator.get(j);
      result.add(
          semiring.plus(sum.get(j), fromRight ? semiring.times(cell, x) : semiring.times(x, cell)));
    }
    return result;
  }
}
