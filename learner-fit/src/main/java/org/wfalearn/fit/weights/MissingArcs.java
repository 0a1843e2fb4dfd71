package org.wfalearn.fit.weights;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.wfalearn.fit.compute.Compute;
import org.wfalearn.fit.model.BestPaths;
import org.wfalearn.fit.model.Ceilings;
import org.wfalearn.fit.model.Examples;
import org.wfalearn.fit.model.Model;
import org.wfalearn.fit.model.Trellis;

/**
 * Raises the arcs that explain the words on which a model falls short.
 *
 * <p>While a model has only arcs of the system, each other arc of the system is at most its
 * ceiling, and every word that lacks that arc alone becomes exact there. A false arc explains next
 * to no word but the one that set its ceiling. So the words vote.
 */
final class MissingArcs {
  /** The most words that vote. More tells true arcs from false ones better, and takes longer. */
  private static final int MOST_VOTERS = 4000;

  /**
   * Arcs are raised together down to this share of the best one's votes. Less admits false ones.
   */
  private static final double SHARE_OF_BEST = 0.15;

  /** The most words that get a path of several new arcs at once. More gives clashing paths. */
  private static final int MOST_PATHS = 30;

  /** The most steps towards the height at which such a path is exact. Each finds a shorter one. */
  private static final int MOST_STEPS = 8;

  private final Compute compute;
  private final Model model;
  private final Model ceilings;
  private final Examples lacking;
  private final double tolerance;

  /** Takes a model that overshoots no word, and its paths. */
  MissingArcs(Compute compute, Model model, BestPaths paths, double tolerance) {
    this.compute = compute;
    this.model = model;
    this.tolerance = tolerance;
    this.ceilings = model.copy();
    double[] values = Ceilings.ofArcs(compute, model, paths.examples);
    for (int arc : model.arcs()) {
      ceilings.values[arc] = Double.isFinite(values[arc]) ? values[arc] : model.values[arc];
    }
    this.lacking = lacking(paths, tolerance);
  }

  /** Returns the words that fall short, the shortest first; of very many, only those. */
  static Examples lacking(BestPaths paths, double tolerance) {
    int[][] words = paths.examples.words();
    return paths.examples.select(
        IntStream.range(0, words.length)
            .filter(w -> paths.shortfalls[w] > tolerance)
            .boxed()
            .sorted(Comparator.comparingInt(w -> words[w].length))
            .limit(MOST_VOTERS)
            .mapToInt(Integer::intValue)
            .toArray());
  }

  /** Raises single arcs if any explains a word, and else whole paths. Returns those raised. */
  BitSet raise(SplittableRandom random) {
    BitSet raised = raiseElected(random);
    return raised.isEmpty() ? raisePaths() : raised;
  }

  /** Each word counts for the first of its arcs to be raised, and then for no other. */
  private BitSet raiseElected(SplittableRandom random) {
    int[][] ballots = Ballots.of(compute, model, ceilings.values, lacking, -tolerance);
    int[] votes = Ballots.count(model, ballots);
    List<List<int[]>> voters = new ArrayList<>();
    IntStream.range(0, votes.length).forEach(arc -> voters.add(new ArrayList<>()));
    for (int[] ballot : ballots) {
      for (int arc : ballot) {
        voters.get(arc).add(ballot);
      }
    }
    int least = Math.max(1, (int) (SHARE_OF_BEST * Arrays.stream(votes).max().orElse(0)));
    BitSet raised = new BitSet();
    for (int arc = leader(votes, random); votes[arc] >= least; arc = leader(votes, random)) {
      for (int[] ballot : voters.get(arc)) {
        if (Arrays.stream(ballot).noneMatch(raised::get)) {
          Arrays.stream(ballot).forEach(other -> votes[other]--);
        }
      }
      raised.set(arc);
      model.values[arc] = ceilings.values[arc];
    }
    return raised;
  }

  /** Of equals, any is as likely to lead. */
  private static int leader(int[] votes, SplittableRandom random) {
    int best = 0;
    int equals = 0;
    for (int arc = 0; arc < votes.length; arc++) {
      if (votes[arc] > votes[best]) {
        equals = 0;
      }
      if (votes[arc] >= Math.max(1, votes[best]) && random.nextInt(++equals) == 0) {
        best = arc;
      }
    }
    return best;
  }

  /** Takes the shortest words first, which have the fewest paths to choose from. */
  private BitSet raisePaths() {
    BitSet raised = new BitSet();
    int paths = 0;
    for (int w = 0;
        w < Math.min(lacking.size(), MOST_PATHS * MOST_STEPS) && paths < MOST_PATHS;
        w++) {
      paths += raisePath(lacking.words()[w], lacking.targets()[w], raised) ? 1 : 0;
    }
    return raised;
  }

  /** Finds the path that is exact with its new arcs furthest below their ceilings. */
  private boolean raisePath(int[] word, double target, BitSet raised) {
    Model high = model.copy();
    int[] path = new int[word.length + 2];
    int[] fresh = new int[0];
    double margin = 0;
    for (int step = 0; step < MOST_STEPS; step++) {
      for (int arc : model.arcs()) {
        double ceiling = raised.get(arc) ? Model.ABSENT : ceilings.values[arc] - margin;
        high.values[arc] = Math.max(model.values[arc], ceiling);
      }
      compute.count((model.rows() + 2L * path.length) * model.stepWork());
      Trellis trellis = new Trellis(compute.kernel(), high, high.reversed());
      double surplus = trellis.forward(word) - target;
      trellis.trace(word, path, 0);
      int[] lifted =
          Arrays.stream(path).filter(arc -> high.values[arc] > model.values[arc]).toArray();
      if (surplus < -tolerance || lifted.length == 0) {
        return false;
      }
      if (surplus <= tolerance) {
        fresh = lifted;
        break;
      }
      margin += surplus / lifted.length;
    }
    for (int arc : fresh) {
      model.values[arc] = high.values[arc];
      raised.set(arc);
    }
    return fresh.length > 0;
  }
}
