package org.wfalearn.fit;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * Gives an exact model weights with as few decimals as the answers have.
 *
 * <p>A constant can move from a state's outgoing arcs to its incoming ones without changing any
 * word, so fitted weights are not near round numbers. Making a spanning tree of arcs round removes
 * that freedom. Any that is left goes by rounding one arc at a time and solving for the others.
 */
final class Rounder {
  private static final double FINEST = 1e9;
  private static final double LARGEST = 1e12;
  private static final double CLOSE = 1e-3;
  private static final int MOST_CHOICES = 40;

  private Rounder() {}

  /**
   * Returns the rounded model, if the answers are short decimals and it gives all the finite ones.
   */
  static Optional<Model> round(Machine machine, Model model, Examples raw) {
    Examples finite =
        raw.select(IntStream.range(0, raw.size()).filter(w -> !raw.absent()[w]).toArray());
    OptionalDouble found = grid(finite.targets());
    if (found.isEmpty()) {
      return Optional.empty();
    }
    double grid = found.getAsDouble();
    Arrays.setAll(finite.targets(), w -> Math.rint(finite.targets()[w] * grid));
    Model scaled = model.map(weight -> weight * grid);
    BestPaths paths = new BestPaths(machine, scaled, finite);
    if (!paths.within(0.25)) {
      return Optional.empty();
    }
    int[] arcs = Trimmer.byRarity(scaled, paths.uses(scaled));
    boolean[] pinned = roundTree(scaled, arcs);
    for (int choice = 0; choice < MOST_CHOICES; choice++) {
      Model rounded = scaled.map(Math::rint);
      if (new BestPaths(machine, rounded, finite).within(0)) {
        return Optional.of(rounded.map(weight -> weight / grid + 0.0));
      }
      if (!pinOne(scaled, arcs, pinned)) {
        break;
      }
      paths.update(machine, scaled);
      for (int step = 0; step < 8 && !paths.within(CLOSE / 10); step++) {
        Polisher.step(machine, scaled, paths, pinned, 4);
      }
      if (!paths.within(0.1)) {
        break;
      }
    }
    return Optional.empty();
  }

  /** Returns the least power of ten that makes integers of all the answers. */
  static OptionalDouble grid(double[] answers) {
    double largest = Arrays.stream(answers).map(Math::abs).max().orElse(0);
    for (double power = 1; power <= FINEST && power * largest <= LARGEST; power *= 10) {
      double grid = power;
      double noise = 1e-13 * largest * grid;
      if (Arrays.stream(answers).allMatch(y -> Math.abs(y * grid - Math.rint(y * grid)) <= noise)) {
        return OptionalDouble.of(grid);
      }
    }
    return OptionalDouble.empty();
  }

  /** Shifts the states so that a tree of much used arcs is round, and returns that tree. */
  private static boolean[] roundTree(Model model, int[] byRarity) {
    boolean[] tree = new boolean[model.values.length];
    double[] shift = new double[model.states + 1];
    boolean[] reached = new boolean[model.states + 1];
    reached[model.states] = true;
    for (int i = byRarity.length - 1; i >= 0; i--) {
      int arc = byRarity[i];
      int from = model.source(arc);
      int to = model.target(arc);
      if (reached[from] != reached[to]) {
        double excess = model.values[arc] - Math.rint(model.values[arc]);
        if (reached[from]) {
          shift[to] = shift[from] - excess;
        } else {
          shift[from] = shift[to] + excess;
        }
        reached[from] = true;
        reached[to] = true;
        tree[arc] = true;
        i = byRarity.length;
      }
    }
    for (int arc : model.arcs()) {
      model.values[arc] += shift[model.target(arc)] - shift[model.source(arc)];
    }
    return tree;
  }

  /** Rounds and pins the most used arc that is not round, if there is one. */
  private static boolean pinOne(Model model, int[] byRarity, boolean[] pinned) {
    for (int i = byRarity.length - 1; i >= 0; i--) {
      int arc = byRarity[i];
      double round = Math.rint(model.values[arc]);
      if (Math.abs(model.values[arc] - round) > CLOSE) {
        model.values[arc] = round;
        pinned[arc] = true;
        return true;
      }
    }
    return false;
  }
}
