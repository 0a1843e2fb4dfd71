package org.wfalearn.real;

import org.wfalearn.api.spi.Semiring;
import org.wfalearn.api.spi.Side;
import org.wfalearn.api.spi.Solver;
import org.wfalearn.api.spi.SolverFactory;

/** Provides the least-squares solver for {@link Reals}. */
public final class OrthogonalSolvers implements SolverFactory<Double> {
  static final String NAME = "orthogonal";

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String description() {
    return "least squares on scaled rows and columns, the largest residual first";
  }

  @Override
  public Semiring<Double> semiring() {
    return Reals.INSTANCE;
  }

  @Override
  public Solver<Double> create(Side side, double slack) {
    return new OrthogonalSolver(slack);
  }
}
