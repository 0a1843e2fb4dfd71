package org.wfalearn.fit;

import java.util.Arrays;

/**
 * Makes a nearly right model exact. With each word's best path fixed its weight is linear in the
 * arcs, so a round solves those equations and finds the paths again.
 *
 * <p>A word on the wrong path is an outlier, so equations are reweighted towards absolute error. An
 * overshoot counts more than a shortfall: it proves that an arc on the path is too high, whereas a
 * shortfall may be the business of another path.
 */
final class Polisher {
  /** Errors below this share of the mean count squared, as in least squares. */
  private static final double KNEE = 0.3;

  private static final int ITERATIONS = 20;
  private static final int PATIENCE = 4;

  private Polisher() {}

  /**
   * Polishes until no error is above {@code precision}, progress ends or the rounds run out, and
   * returns the paths under the best weights met, which it leaves in {@code model}.
   */
  static BestPaths polish(
      Machine machine, Model model, Examples examples, double precision, int rounds) {
    BestPaths paths = new BestPaths(machine, model, examples);
    Model best = model.copy();
    double least = paths.error();
    double mark = least;
    boolean[] pinned = new boolean[model.values.length];
    int idle = 0;
    for (int round = 0; round < rounds && idle < PATIENCE && !paths.within(precision); round++) {
      boolean fewMisses = paths.misses(paths.error()).length * 20 < examples.size();
      if (round % 3 == 2 || (fewMisses && (round == 0 || idle > 0))) {
        Raiser.raise(machine, model, paths, Math.max(precision, paths.error()));
        paths.update(machine, model);
      }
      step(machine, model, paths, pinned, fewMisses ? 4 << (2 * idle) : 2);
      double error = paths.error();
      if (error < least) {
        least = error;
        best.set(model);
      }
      idle = error < 0.9 * mark ? 0 : idle + 1;
      mark = idle == 0 ? error : mark;
    }
    if (paths.error() > least && !paths.within(precision)) {
      model.set(best);
      paths.update(machine, model);
    }
    return paths;
  }

  /**
   * Solves the reweighted equations of the paths once, and finds the paths again.
   *
   * @param severity how many times more an overshoot counts than a shortfall
   */
  static void step(
      Machine machine, Model model, BestPaths paths, boolean[] pinned, double severity) {
    double knee = KNEE * paths.error() + Double.MIN_NORMAL;
    double[] trust = new double[paths.shortfalls.length];
    for (int w = 0; w < trust.length; w++) {
      double shortfall = paths.shortfalls[w];
      double size = shortfall < 0 ? -shortfall / severity : shortfall;
      trust[w] = paths.isBelowFloor(w) ? 0 : knee / Math.max(knee, size);
    }
    move(machine, model, paths, trust, pinned, ITERATIONS);
    paths.update(machine, model);
  }

  /** Takes a model whose paths are right to within {@code precision}, if it can. */
  static BestPaths converge(Machine machine, Model model, Examples examples, double precision) {
    BestPaths paths = new BestPaths(machine, model, examples);
    for (int round = 0; round < 12 && !paths.within(precision); round++) {
      leastSquares(machine, model, paths, 10 * ITERATIONS);
      paths.update(machine, model);
    }
    return paths;
  }

  /** Lowers the squared error of a model that cannot be exact, for as long as that works. */
  static BestPaths settle(Machine machine, Model model, Examples examples) {
    BestPaths paths = new BestPaths(machine, model, examples);
    for (int round = 0; round < 6; round++) {
      Model before = model.copy();
      double rmse = paths.rmse();
      leastSquares(machine, model, paths, ITERATIONS);
      // Half a step, because a whole one moves many words to other paths and oscillates.
      Arrays.setAll(model.values, arc -> (model.values[arc] + before.values[arc]) / 2);
      paths.update(machine, model);
      if (paths.rmse() >= rmse) {
        model.set(before);
        paths.update(machine, model);
        break;
      }
    }
    return paths;
  }

  private static void leastSquares(Machine machine, Model model, BestPaths paths, int iterations) {
    double[] trust = new double[paths.shortfalls.length];
    Arrays.setAll(trust, w -> paths.isBelowFloor(w) ? 0 : 1);
    move(machine, model, paths, trust, new boolean[model.values.length], iterations);
  }

  private static void move(
      Machine machine,
      Model model,
      BestPaths paths,
      double[] trust,
      boolean[] pinned,
      int iterations) {
    double[] moves =
        new PathEquations(machine, paths, trust, pinned.length).solve(iterations, pinned);
    for (int arc = 0; arc < moves.length; arc++) {
      model.values[arc] += moves[arc];
    }
  }
}
