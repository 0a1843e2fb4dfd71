package org.wfalearn.real;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.wfalearn.api.algebra.WeightBuffer;
import org.wfalearn.api.algebra.Weights;
import org.wfalearn.api.spi.Semiring;
import org.wfalearn.api.spi.Side;
import org.wfalearn.api.spi.Solver;
import org.wfalearn.api.spi.SolverFactory;

/** Provides the exact solver for {@link Rationals}. */
public final class EliminationSolvers implements SolverFactory<Rational> {
  static final String NAME = "elimination";

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String description() {
    return "exact, fraction-free elimination";
  }

  @Override
  public Semiring<Rational> semiring() {
    return Rationals.INSTANCE;
  }

  @Override
  public Solver<Rational> create(Side side, double slack) {
    return new Elimination();
  }

  /** A generator that depends on earlier ones always gets the coefficient 0. */
  private static final class Elimination implements Solver<Rational> {
    private final List<Weights<Rational>> generators = new ArrayList<>();
    private final BitSet inBasis = new BitSet();
    private RationalSpan span = new RationalSpan();

    @Override
    public void add(Weights<Rational> generator) {
      inBasis.set(generators.size(), span.add(generator));
      generators.add(generator);
    }

    @Override
    public void coordinatesAdded() {
      span = new RationalSpan();
      for (int i = 0; i < generators.size(); i++) {
        inBasis.set(i, span.add(generators.get(i)));
      }
    }

    @Override
    public Optional<Weights<Rational>> solve(Weights<Rational> target) {
      return span.coordinates(target).map(this::spread);
    }

    private Weights<Rational> spread(Weights<Rational> coordinates) {
      WeightBuffer<Rational> coefficients = Rationals.INSTANCE.algebra().newBuffer();
      int next = 0;
      for (int i = 0; i < generators.size(); i++) {
        coefficients.add(inBasis.get(i) ? coordinates.get(next++) : Rational.ZERO);
      }
      return coefficients;
    }

    @Override
    public Equation equation(Weights<Rational> target) {
      return () -> span.contains(target) ? 0 : 1;
    }

    @Override
    public boolean isConcurrent() {
      return true;
    }
  }
}
