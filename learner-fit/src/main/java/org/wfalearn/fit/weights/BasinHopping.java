package org.wfalearn.fit.weights;

import java.util.SplittableRandom;
import org.wfalearn.fit.anneal.Annealing;
import org.wfalearn.fit.model.Candidate;
import org.wfalearn.fit.model.Model;
import org.wfalearn.fit.sample.Objective;

/**
 * Gets the last errors out of a model that has the right states: shakes it, polishes it, and keeps
 * the better.
 */
public final class BasinHopping {
  /**
   * Up to this many states, a shake and its polishing cost little, so more are tried. More spends
   * time to save states.
   */
  public static final int CHEAP_STATES = 14;

  /** A mean error that a few stray words make. Above it, shakes are rougher. */
  private static final double FEW_MISSES = 6e-4;

  /** Above this mean error no shake is tried. More wastes them on models that lack a state. */
  private static final double BEYOND_MENDING = 0.03;

  /**
   * Below this mean error a cheap model is polished to the end; a larger one, below {@link
   * #FEW_MISSES}.
   */
  private static final double CHEAP_HOPE = 5 * FEW_MISSES;

  /**
   * A rough shake that leaves more than this share of the error suggests a missing state. More
   * keeps shaking.
   */
  private static final double HELPED = 0.7;

  /** The most rounds of polishing to the end. Idle rounds usually stop it sooner. */
  private static final int ROUNDS_TO_FINISH = 30;

  /**
   * The strengths of the shakes, in turn, for a cheap model with few misses. Stronger ones move
   * commoner arcs.
   */
  private static final double[] GENTLE = {1, 0.3, 2, 0.5};

  /** The same for a larger model with few misses. */
  private static final double[] FIRM = {1, 2};

  /** The same for any model with more. */
  private static final double[] ROUGH = {2, 3};

  private final Objective objective;
  private final Annealing annealing;

  /** Mends towards an objective. */
  public BasinHopping(Objective objective, SplittableRandom random) {
    this.objective = objective;
    this.annealing = new Annealing(objective, random);
  }

  /** Polishes to the end, and shakes the model with a little warmth if that leaves a few misses. */
  public Candidate mend(Model model) {
    return shake(finish(model));
  }

  private Candidate shake(Candidate start) {
    boolean cheap = start.states() <= CHEAP_STATES;
    Candidate best = start;
    int most = cheap ? GENTLE.length : ROUGH.length;
    for (int shake = 0;
        shake < most && !objective.isExact(best) && best.error() < BEYOND_MENDING;
        shake++) {
      boolean few = best.error() < FEW_MISSES;
      double[] strengths = few && cheap ? GENTLE : few ? FIRM : ROUGH;
      Candidate attempt = finish(annealing.shake(best, strengths[shake % strengths.length]));
      boolean lacksState = !few && attempt.error() > HELPED * best.error();
      best = attempt.error() < best.error() ? attempt : best;
      if (lacksState && (!cheap || shake > 0)) {
        break;
      }
    }
    return best;
  }

  /** Polishes a little, and to the end only if the model may then be exact. */
  private Candidate finish(Model model) {
    Candidate rough = PathRegression.polish(objective, model, PathRegression.ROUNDS_TO_JUDGE);
    double hopeful = model.states <= CHEAP_STATES ? CHEAP_HOPE : FEW_MISSES;
    return !objective.isExact(rough) && rough.error() < hopeful
        ? PathRegression.polish(objective, rough.model(), ROUNDS_TO_FINISH)
        : rough;
  }
}
