package org.example.bottleneck;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.wfalearn.api.algebra.WeightBuffer;
import org.wfalearn.api.algebra.Weights;
import org.wfalearn.api.spi.Semiring;
import org.wfalearn.api.spi.Side;
import org.wfalearn.api.spi.Solver;
import org.wfalearn.api.spi.SolverFactory;

/**
 * Takes each coefficient as large as it can be without exceeding the target anywhere. If those
 * coefficients do not reach the target, no others do.
 */
public final class BottleneckSolvers implements SolverFactory<Double> {
  private final Bottleneck semiring = new Bottleneck();

  @Override
  public String name() {
    return "widest";
  }

  @Override
  public String description() {
    return "the largest coefficients that do not exceed the target";
  }

  @Override
  public Semiring<Double> semiring() {
    return semiring;
  }

  @Override
  public Solver<Double> create(Side side, double slack) {
    return new Widest();
  }

  private final class Widest implements Solver<Double> {
    private final List<Weights<Double>> generators = new ArrayList<>();

    @Override
    public void add(Weights<Double> generator) {
      generators.add(generator);
    }

    @Override
    public Optional<Weights<Double>> solve(Weights<Double> target) {
      WeightBuffer<Double> coefficients = semiring.algebra().newBuffer();
      for (Weights<Double> generator : generators) {
        double largest = semiring.one();
        for (int j = 0; j < target.size(); j++) {
          if (generator.get(j) > target.get(j)) {
            largest = Math.min(largest, target.get(j));
          }
        }
        coefficients.add(largest);
      }
      Weights<Double> reached =
          semiring.algebra().matrix(generators, target.size()).combineRows(coefficients);
      return reached.toList().equals(target.toList())
          ? Optional.of(coefficients)
          : Optional.empty();
    }
  }
}
