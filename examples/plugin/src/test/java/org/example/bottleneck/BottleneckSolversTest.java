package org.example.bottleneck;

import java.util.random.RandomGenerator;
import org.wfalearn.api.spi.SolverFactory;
import org.wfalearn.testkit.SolverContract;

class BottleneckSolversTest extends SolverContract<Double> {
  @Override
  protected SolverFactory<Double> solvers() {
    return new BottleneckSolvers();
  }

  @Override
  protected Double weight(RandomGenerator random) {
    return (double) random.nextInt(10);
  }
}
