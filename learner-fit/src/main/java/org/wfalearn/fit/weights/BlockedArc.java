package org.wfalearn.fit.weights;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.wfalearn.fit.compute.Compute;
import org.wfalearn.fit.model.BestPaths;
import org.wfalearn.fit.model.Ceilings;
import org.wfalearn.fit.model.Examples;
import org.wfalearn.fit.model.Model;

/**
 * An arc, and a value for it above its ceiling. A true arc stays missing if a path through it and a
 * false one would overshoot. It shows by making many words exact at one value, and few overshoot.
 */
public record BlockedArc(int arc, double value) {
  /** An arc is dropped once this many words object to it. More looks at false ones for longer. */
  private static final int MOST_OBJECTIONS = 300;

  /** The words asked for objections first. Each further batch is as large as all before it. */
  private static final int FIRST_BATCH = 500;

  /** The greatest factor by which chance favours an arc, so that two attempts differ. */
  private static final double LUCK = 4;

  /** Returns a likely one of the arcs that make a random word exact, of those that fall short. */
  static Optional<BlockedArc> find(
      Compute compute, Model model, BestPaths paths, double tolerance, SplittableRandom random) {
    Examples lacking = MissingArcs.lacking(paths, tolerance);
    if (lacking.size() == 0) {
      return Optional.empty();
    }
    Examples one = lacking.select(new int[] {random.nextInt(1 + random.nextInt(lacking.size()))});
    double[] high = Ceilings.ofArcs(compute, model, one);
    Arrays.setAll(high, arc -> Double.isFinite(high[arc]) ? high[arc] : Model.ABSENT);
    int[] objections = objections(compute, model, high, paths.examples, tolerance);
    int[] reached = Ballots.count(model, Ballots.of(compute, model, high, lacking, -tolerance));
    int[] passed = Ballots.count(model, Ballots.of(compute, model, high, lacking, tolerance));
    Optional<BlockedArc> best = Optional.empty();
    double most = 0;
    for (int arc : model.arcs()) {
      double votes = reached[arc] - passed[arc];
      double merit = Math.pow(LUCK, random.nextDouble()) * votes * votes / (1 + objections[arc]);
      if (merit > most) {
        most = merit;
        best = Optional.of(new BlockedArc(arc, high[arc]));
      }
    }
    return best;
  }

  /** Counts the words that each arc would make overshoot, and drops the hopeless from high. */
  private static int[] objections(
      Compute compute, Model model, double[] high, Examples examples, double tolerance) {
    int[] objections = new int[high.length];
    for (int from = 0, to; from < examples.size(); from = to) {
      to = Math.min(examples.size(), from + Math.max(FIRST_BATCH, from));
      Examples batch = examples.select(IntStream.range(from, to).toArray());
      int[] more = Ballots.count(model, Ballots.of(compute, model, high, batch, tolerance));
      for (int arc = 0; arc < high.length; arc++) {
        objections[arc] += more[arc];
        high[arc] = objections[arc] > MOST_OBJECTIONS ? Model.ABSENT : high[arc];
      }
    }
    return objections;
  }
}
