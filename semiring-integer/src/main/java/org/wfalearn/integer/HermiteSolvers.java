package org.wfalearn.integer;

import java.math.BigInteger;
import org.wfalearn.api.spi.Semiring;
import org.wfalearn.api.spi.Side;
import org.wfalearn.api.spi.Solver;
import org.wfalearn.api.spi.SolverFactory;

/** Provides the solver for {@link Integers}, which finds integer coefficients if there are any. */
public final class HermiteSolvers implements SolverFactory<BigInteger> {
  static final String NAME = "hermite";

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String description() {
    return "integer combinations, by a Hermite normal form";
  }

  @Override
  public Semiring<BigInteger> semiring() {
    return Integers.INSTANCE;
  }

  @Override
  public Solver<BigInteger> create(Side side, double slack) {
    return new HermiteSolver();
  }
}
