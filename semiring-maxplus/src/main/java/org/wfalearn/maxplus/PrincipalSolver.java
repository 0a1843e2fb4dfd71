package org.wfalearn.maxplus;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.wfalearn.api.algebra.Weights;
import org.wfalearn.api.spi.Solver;
import org.wfalearn.maxplus.kernel.Kernels;

/**
 * Solves max-plus systems on doubles. The principal solution takes each coefficient as large as it
 * can be without overshooting the target, and is a solution if any is. If it falls short by at most
 * d, raising it by d/2 gives the least possible maximum error, which is accepted up to the slack.
 */
final class PrincipalSolver implements Solver<Double> {
  /** The share of the entries' size that is put down to rounding. */
  static final double ROUNDING = 1e-13;

  private final Direction direction;
  private final double slack;
  private final double rounding;
  private final List<Weights<Double>> generators = new ArrayList<>();
  private double[][] rows = new double[8][];

  /** The largest finite magnitude in the first generator, which all later rows are measured by. */
  private double scale;

  private PrincipalSolver(Direction direction, double slack, double rounding) {
    this.direction = direction;
    this.slack = slack;
    this.rounding = rounding;
  }

  static PrincipalSolver rounded(Direction direction, double slack) {
    return new PrincipalSolver(direction, slack, ROUNDING);
  }

  /** For max-plus entries that are integers, so small that no sum is rounded. */
  static PrincipalSolver exact() {
    return new PrincipalSolver(Direction.MAX, 0, 0);
  }

  @Override
  public void add(Weights<Double> generator) {
    if (generators.size() == rows.length) {
      rows = Arrays.copyOf(rows, 2 * rows.length);
    }
    generators.add(generator);
    refresh(generators.size() - 1);
  }

  @Override
  public void coordinatesAdded() {
    for (int i = 0; i < generators.size(); i++) {
      refresh(i);
    }
  }

  private void refresh(int index) {
    rows[index] = direction.read(generators.get(index));
    if (index == 0) {
      scale = magnitude(rows[0], generators.get(0).size());
    }
  }

  @Override
  public Optional<Weights<Double>> solve(Weights<Double> target) {
    int count = generators.size();
    int length = target.size();
    double[] wanted = direction.read(target);
    double[] x = new double[count];
    double[] reached = new double[length];
    Kernels kernels = Kernels.forWork(2L * count * length);
    kernels.principal(wanted, rows, count, length, x);
    kernels.combine(x, rows, count, length, reached);
    double shortfall = 0;
    for (int j = 0; j < length; j++) {
      if (wanted[j] != Double.NEGATIVE_INFINITY && wanted[j] - reached[j] > shortfall) {
        shortfall = wanted[j] - reached[j];
      }
    }
    double noise = noise(wanted, length);
    if (shortfall > 2 * slack + noise) {
      return Optional.empty();
    }
    if (shortfall > noise) {
      for (int i = 0; i < count; i++) {
        x[i] += shortfall / 2;
      }
    }
    return Optional.of(direction.write(x));
  }

  @Override
  public Equation equation(Weights<Double> target) {
    UnreachedEntries unreached = new UnreachedEntries();
    return () -> {
      double[] wanted = direction.read(target);
      if (unreached.length() != target.size()) {
        double noise = noise(wanted, target.size());
        unreached.restart(wanted, target.size(), rows, 2 * slack + noise, noise);
      }
      return unreached.extend(wanted, rows, generators.size()) ? 0 : 1;
    };
  }

  @Override
  public boolean isConcurrent() {
    return true;
  }

  private double noise(double[] wanted, int length) {
    double size = Math.max(scale, magnitude(wanted, length));
    return TropicalRounding.capped(rounding * size, size);
  }

  private static double magnitude(double[] entries, int length) {
    double largest = 0;
    for (int j = 0; j < length; j++) {
      double size = Math.abs(entries[j]);
      if (size > largest && size != Double.POSITIVE_INFINITY) {
        largest = size;
      }
    }
    return largest;
  }
}
