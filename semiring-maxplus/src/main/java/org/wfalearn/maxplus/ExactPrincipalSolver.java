package org.wfalearn.maxplus;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.wfalearn.api.Numerals;
import org.wfalearn.api.algebra.WeightBuffer;
import org.wfalearn.api.algebra.Weights;
import org.wfalearn.api.spi.Solver;

/** The method of {@link PrincipalSolver} in rationals. */
final class ExactPrincipalSolver implements Solver<ExactWeight> {
  private static final MaxPlusExact SEMIRING = MaxPlusExact.INSTANCE;

  private final ExactWeight allowed;
  private final List<Weights<ExactWeight>> generators = new ArrayList<>();

  ExactPrincipalSolver(double slack) {
    allowed = SEMIRING.parse(Numerals.format(2 * slack));
  }

  @Override
  public void add(Weights<ExactWeight> generator) {
    generators.add(generator);
  }

  @Override
  public Optional<Weights<ExactWeight>> solve(Weights<ExactWeight> target) {
    Principal principal = new Principal(target);
    ExactWeight shortfall = principal.shortfall();
    if (shortfall == null) {
      return Optional.empty();
    }
    ExactWeight centre = ExactWeight.of(shortfall.finite().divide(2));
    return Optional.of(
        SEMIRING
            .algebra()
            .vectorOf(principal.x.stream().map(x -> SEMIRING.times(x, centre)).toList()));
  }

  @Override
  public Equation equation(Weights<ExactWeight> target) {
    return new Equation() {
      private @Nullable Principal unsolved;

      @Override
      public double residual() {
        Principal principal =
            unsolved != null && unsolved.reached.size() == target.size()
                ? unsolved
                : new Principal(target);
        unsolved = principal.shortfall() == null ? principal : null;
        return unsolved == null ? 0 : 1;
      }
    };
  }

  @Override
  public boolean isConcurrent() {
    return true;
  }

  /** The principal solution for one target, which takes in new generators as they come. */
  private final class Principal {
    private final Weights<ExactWeight> target;
    private final List<ExactWeight> x = new ArrayList<>();
    private final WeightBuffer<ExactWeight> reached;

    Principal(Weights<ExactWeight> target) {
      this.target = target;
      this.reached = SEMIRING.algebra().filled(target.size(), SEMIRING.zero());
    }

    /** The most that the solution falls short of the target; null if that is too much. */
    @Nullable ExactWeight shortfall() {
      while (x.size() < generators.size()) {
        Weights<ExactWeight> generator = generators.get(x.size());
        ExactWeight coefficient = residuate(generator);
        x.add(coefficient);
        for (int j = 0; j < reached.size(); j++) {
          reached.set(
              j, SEMIRING.plus(reached.get(j), SEMIRING.times(coefficient, generator.get(j))));
        }
      }
      ExactWeight shortfall = SEMIRING.one();
      for (int j = 0; j < reached.size(); j++) {
        if (target.get(j).isFinite()) {
          if (!reached.get(j).isFinite()) {
            return null;
          }
          shortfall = SEMIRING.plus(shortfall, minus(target.get(j), reached.get(j).finite()));
        }
      }
      return shortfall.compareTo(allowed) <= 0 ? shortfall : null;
    }

    private ExactWeight residuate(Weights<ExactWeight> generator) {
      return IntStream.range(0, target.size())
          .filter(j -> generator.get(j).isFinite())
          .mapToObj(j -> minus(target.get(j), generator.get(j).finite()))
          .min(Comparator.naturalOrder())
          .orElse(SEMIRING.zero());
    }
  }

  private static ExactWeight minus(ExactWeight weight, BigFraction subtrahend) {
    return weight.isFinite() ? ExactWeight.of(weight.finite().subtract(subtrahend)) : weight;
  }
}
