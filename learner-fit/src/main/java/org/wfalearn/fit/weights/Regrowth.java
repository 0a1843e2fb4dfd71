package org.wfalearn.fit.weights;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.wfalearn.fit.compute.Compute;
import org.wfalearn.fit.model.BestPaths;
import org.wfalearn.fit.model.Candidate;
import org.wfalearn.fit.model.Ceilings;
import org.wfalearn.fit.model.Examples;
import org.wfalearn.fit.model.Model;
import org.wfalearn.fit.sample.Objective;

/**
 * A copy of a model that is exact on many words, whose arcs are buried and raised one by one. No
 * other arc moves, so the right words stay exact.
 */
public final class Regrowth {
  /** How far an arc is lowered to be out of the way of all others. */
  public static final double BURIED = 40;

  /** Errors below this count as none, and are left to polishing. With less, they get in the way. */
  private static final double NEGLIGIBLE = 5e-8;

  /**
   * Raisings in a row without progress that end a completion. More mostly goes round in circles.
   */
  private static final int IDLE_RAISINGS = 2;

  /** A raising is idle unless it leaves less than this share of the wrong words. */
  private static final double PROGRESS = 0.95;

  /** The most rounds of burying. Each gets the words that the last pushed onto other high arcs. */
  private static final int MOST_BURYINGS = 30;

  /** With more than one word in this many wrong, annealing finds what is missing better. */
  private static final int WRONG_ONE_IN = 4;

  private final Compute compute;
  private final Examples examples;
  private final double tolerance;
  private final SplittableRandom random;
  private final Model model;
  private final BestPaths paths;

  /** Starts from a copy of a model. */
  public Regrowth(Objective objective, Model start, SplittableRandom random) {
    this.compute = objective.compute();
    this.examples = objective.examples();
    this.tolerance = tolerance(objective);
    this.random = random;
    this.model = start.copy();
    this.paths = new BestPaths(compute, model, examples);
  }

  /** Returns an exact model with the arcs that no word needs buried. */
  public static Candidate lean(Objective objective, Model exact, SplittableRandom random) {
    Regrowth regrowth = new Regrowth(objective, exact, random);
    regrowth.buryDoubtful(0);
    return regrowth.candidate();
  }

  private static double tolerance(Objective objective) {
    return Math.max(NEGLIGIBLE, objective.precision());
  }

  /** Returns how many words a candidate gets wrong by more than polishing would mend. */
  public static int wrong(Objective objective, Candidate candidate) {
    return candidate.paths().misses(tolerance(objective)).length;
  }

  /**
   * Says whether a candidate is exact on enough words for arcs and states to be added one by one.
   */
  public static boolean isMostlyRight(Objective objective, Candidate candidate) {
    return (long) WRONG_ONE_IN * wrong(objective, candidate) < candidate.paths().examples.size();
  }

  /** Returns how many words are wrong now. */
  public int wrong() {
    return paths.misses(tolerance).length;
  }

  /** Returns the model as it stands, which later steps go on to change. */
  public Model model() {
    return model;
  }

  /** Returns the model with its paths, both of which later steps go on to change. */
  public Candidate candidate() {
    return new Candidate(model, paths);
  }

  /** Goes back to earlier weights. */
  void restore(Model earlier) {
    model.set(earlier);
    paths.update(compute, model);
  }

  /**
   * Buries what overshoots and raises {@link MissingArcs} in turn, and keeps the best model met.
   */
  public void complete() {
    buryOvershooting(new BitSet(), OptionalInt.empty());
    Model best = model.copy();
    int fewest = wrong();
    for (int idle = 0; idle < IDLE_RAISINGS && fewest > 0; idle++) {
      BitSet raised = new MissingArcs(compute, model, paths, tolerance).raise(random);
      if (raised.isEmpty()) {
        break;
      }
      paths.update(compute, model);
      buryOvershooting(raised, OptionalInt.empty());
      if (wrong() < fewest) {
        idle = wrong() < PROGRESS * fewest ? -1 : idle;
        fewest = wrong();
        best.set(model);
      }
    }
    if (wrong() > fewest) {
      restore(best);
    }
  }

  /** Returns an arc that false ones may be keeping down, if any word falls short. */
  public Optional<BlockedArc> blockedArc() {
    return BlockedArc.find(compute, model, paths, tolerance, random);
  }

  /** Gives an arc a value, and buries others where that makes words overshoot. */
  public void force(int arc, double value) {
    model.values[arc] = value;
    paths.update(compute, model);
    buryOvershooting(new BitSet(), OptionalInt.of(arc));
  }

  /**
   * Buries the arcs that no right word needs, and those on the paths of fewer right words than
   * {@code vouchers}, give or take a half.
   */
  public void buryDoubtful(double vouchers) {
    int[] right = IntStream.range(0, examples.size()).filter(this::isRight).toArray();
    BestPaths rightPaths = new BestPaths(compute, model, examples.select(right));
    Model needed = SpareArcs.trim(compute, model, rightPaths, tolerance);
    double[] ceilings = Ceilings.ofArcs(compute, model, examples);
    int[] support = rightPaths.support(model, w -> true);
    double[] drops = new double[support.length];
    for (int arc : model.arcs()) {
      boolean doubtful = support[arc] < vouchers * random.nextDouble(0.5, 1.5);
      if (doubtful || needed.values[arc] == Model.ABSENT) {
        drops[arc] = Math.max(0, model.values[arc] - ceilings[arc] + BURIED);
      }
    }
    paths.lower(compute, model, drops);
  }

  private boolean isRight(int w) {
    return !examples.absent()[w] && Math.abs(paths.shortfalls[w]) <= tolerance;
  }

  private boolean overshoots(int w) {
    return paths.shortfalls[w] < -tolerance;
  }

  /**
   * Each word that overshoots blames the arc of its path that has most such words for each right
   * one. An arc that has just been raised and that the path repeats is only lowered: a ceiling does
   * not allow for repeats.
   */
  private void buryOvershooting(BitSet raised, OptionalInt spared) {
    for (int round = 0; round < MOST_BURYINGS; round++) {
      int[] over = IntStream.range(0, examples.size()).filter(this::overshoots).toArray();
      if (over.length == 0) {
        return;
      }
      int[] support = paths.support(model, this::isRight);
      int[] objections = paths.support(model, this::overshoots);
      double[] blame = new double[support.length];
      Arrays.setAll(blame, arc -> objections[arc] / (support[arc] + 1.0));
      spared.ifPresent(arc -> blame[arc] = 0);
      double[] drops = new double[support.length];
      for (int w : over) {
        int culprit = paths.arcs[paths.starts[w]];
        int repeats = 0;
        for (int i = paths.starts[w]; i < paths.starts[w + 1]; i++) {
          if (blame[paths.arcs[i]] > blame[culprit]) {
            culprit = paths.arcs[i];
            repeats = 0;
          }
          repeats += paths.arcs[i] == culprit ? 1 : 0;
        }
        double further = raised.get(culprit) && repeats > 1 ? 0 : BURIED;
        drops[culprit] = Math.max(drops[culprit], further - paths.shortfalls[w] / repeats);
      }
      paths.lower(compute, model, drops);
    }
  }
}
