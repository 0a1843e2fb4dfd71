package org.wfalearn.api.spi;

import java.util.Optional;

/** The solvers that follow from what a semiring can do. */
record GenericSolvers<W>(
    Semiring<W> semiring, String description, GenericSolvers.SolverMaker<W> maker)
    implements SolverFactory<W> {
  /** The limit that {@link Finite} states. The tables of operations grow with its square. */
  private static final int MOST_ELEMENTS = 256;

  interface SolverMaker<W> {
    Solver<W> create(Side side, double slack);
  }

  static <W> Optional<SolverFactory<W>> of(Semiring<W> semiring) {
    if (semiring instanceof Field<W> field) {
      return Optional.of(
          new GenericSolvers<>(
              field,
              "Gaussian elimination",
              (side, slack) -> new GaussianElimination<>(field, slack)));
    }
    if (semiring instanceof Finite<W> finite && finite.elements().size() <= MOST_ELEMENTS) {
      OperationTables<W> tables = new OperationTables<>(finite);
      return Optional.of(
          new GenericSolvers<>(
              finite,
              "a search among the weights",
              (side, slack) -> new FiniteSearch<>(tables, side)));
    }
    if (semiring instanceof Divisible<W> divisible && semiring.isIdempotent()) {
      return Optional.of(
          new GenericSolvers<>(
              divisible,
              "the principal solution",
              (side, slack) -> new GreatestSubsolution<>(divisible, side, slack)));
    }
    return Optional.empty();
  }

  @Override
  public String name() {
    return GENERIC;
  }

  @Override
  public Solver<W> create(Side side, double slack) {
    return maker.create(side, slack);
  }

  @Override
  public boolean honoursSide() {
    return true;
  }
}
