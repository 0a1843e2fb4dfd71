package org.wfalearn.integer;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.wfalearn.api.algebra.WeightBuffer;
import org.wfalearn.api.algebra.Weights;
import org.wfalearn.api.spi.Solver;

/** Decides by a Hermite form alone, and works out coefficients only when they are asked for. */
final class HermiteSolver implements Solver<BigInteger> {
  /** Below the residual of a target that raises the rank, which so is taken first. */
  private static final double FRACTIONAL = 0.5;

  private final List<Weights<BigInteger>> generators = new ArrayList<>();
  private HermiteForm form = new HermiteForm();
  private @Nullable Combinations combinations;

  @Override
  public void add(Weights<BigInteger> generator) {
    generators.add(generator);
    form.add(Combinations.padded(generator, 0));
    combinations = null;
  }

  @Override
  public void coordinatesAdded() {
    form = new HermiteForm();
    generators.forEach(generator -> form.add(Combinations.padded(generator, 0)));
    combinations = null;
  }

  /** A generator is given as itself, so that a prefix leads to its own state. */
  @Override
  public Optional<Weights<BigInteger>> solve(Weights<BigInteger> target) {
    int own = generators.indexOf(target);
    if (own >= 0) {
      WeightBuffer<BigInteger> unit =
          Integers.INSTANCE.algebra().filled(generators.size(), BigInteger.ZERO);
      unit.set(own, BigInteger.ONE);
      return Optional.of(unit);
    }
    if (combinations == null) {
      combinations = new Combinations(generators);
    }
    return combinations.of(target);
  }

  @Override
  public Equation equation(Weights<BigInteger> target) {
    return () -> {
      BigInteger[] rest = form.remainder(Combinations.padded(target, 0));
      if (HermiteForm.leading(rest) == rest.length) {
        return 0;
      }
      return form.spansRationally(rest) ? FRACTIONAL : 1;
    };
  }
}
