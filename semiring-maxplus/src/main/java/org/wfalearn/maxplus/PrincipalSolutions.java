package org.wfalearn.maxplus;

import java.util.ServiceLoader;
import org.wfalearn.api.spi.Semiring;
import org.wfalearn.api.spi.Side;
import org.wfalearn.api.spi.Solver;
import org.wfalearn.api.spi.SolverFactory;

/** The providers of the principal-solution solver, for {@link ServiceLoader}. */
public final class PrincipalSolutions {
  static final String NAME = "principal";

  private PrincipalSolutions() {}

  private interface Provider<W> extends SolverFactory<W> {
    @Override
    default String name() {
      return NAME;
    }

    @Override
    default String description() {
      return "the principal solution, centred when a tolerance is given";
    }
  }

  /** The solver for {@link MaxPlus}. */
  public static final class OverMaxPlus implements Provider<Double> {
    @Override
    public Semiring<Double> semiring() {
      return MaxPlus.INSTANCE;
    }

    @Override
    public Solver<Double> create(Side side, double slack) {
      return PrincipalSolver.rounded(Direction.MAX, slack);
    }
  }

  /** The solver for {@link MinPlus}. */
  public static final class OverMinPlus implements Provider<Double> {
    @Override
    public Semiring<Double> semiring() {
      return MinPlus.INSTANCE;
    }

    @Override
    public Solver<Double> create(Side side, double slack) {
      return PrincipalSolver.rounded(Direction.MIN, slack);
    }
  }

  /** The solver for {@link MaxPlusExact}. */
  public static final class OverMaxPlusExact implements Provider<ExactWeight> {
    @Override
    public Semiring<ExactWeight> semiring() {
      return MaxPlusExact.INSTANCE;
    }

    @Override
    public Solver<ExactWeight> create(Side side, double slack) {
      return new ExactPrincipalSolver(slack);
    }
  }
}
