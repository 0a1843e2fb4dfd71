package org.wfalearn.fit.search;

import org.jspecify.annotations.Nullable;
import org.wfalearn.fit.anneal.Annealing;
import org.wfalearn.fit.model.Candidate;
import org.wfalearn.fit.model.Model;
import org.wfalearn.fit.sample.Objective;
import org.wfalearn.fit.states.BackwardElimination;
import org.wfalearn.fit.weights.PathRegression;
import org.wfalearn.fit.weights.SpareArcs;

/**
 * Ends a search with an inexact model, where the user accepts errors.
 *
 * <p>With noisy answers a model can be just acceptable and yet far from the system, so it waits for
 * one more attempt, and then gives up only the states that explain next to nothing.
 */
final class Approximation {
  /**
   * A model within this share of the accepted RMSE is taken at once. More settles for models that
   * are far from the system.
   */
  private static final double AMPLE = 0.5;

  /**
   * The share of the accepted error that dropping states may add, in quadrature. More gives smaller
   * and worse models.
   */
  private static final double SACRIFICE = 0.15;

  /** Words for each arc of the final fit. More averages out more noise, at that many queries. */
  private static final int WORDS_PER_ARC = 30;

  /**
   * The strength of the shake before the final fit. Less leaves rare arcs where the noise of fewer
   * words put them.
   */
  private static final double SHAKE = 2;

  /** Idle moves in a row that end the final fit. More finds a misplaced rare arc more often. */
  private static final int IDLE_MOVES = 6;

  /** A move is idle unless it leaves less than this share of the error, most of which is noise. */
  private static final double GAIN = 0.998;

  private final SearchContext context;
  private final boolean byRmse;

  /** A model that is just acceptable, held back to be compared with the next. */
  private @Nullable Model waiting;

  Approximation(SearchContext context) {
    this.context = context;
    this.byRmse = context.goal().rmse() > 0;
  }

  /** Says whether a model is so far within the accepted RMSE that making it exact is not asked. */
  boolean suffices(Objective objective, Candidate candidate) {
    return byRmse && candidate.rmse() <= AMPLE * aim(objective);
  }

  /** Considers a model, and says whether the teacher has accepted it or an earlier one. */
  boolean submit(Objective objective, Model model) {
    if (aim(objective) == 0) {
      return false;
    }
    Candidate candidate = PathRegression.settle(objective, model);
    Model earlier = waiting;
    waiting = null;
    if (earlier != null) {
      Candidate other = PathRegression.settle(objective, earlier);
      candidate = other.rmse() < allowed(objective, candidate) ? other : candidate;
    } else if (isAcceptable(objective, candidate) && byRmse && !suffices(objective, candidate)) {
      waiting = candidate.model();
      return false;
    }
    return isAcceptable(objective, candidate) && finish(objective, candidate);
  }

  /** Says whether the teacher accepts the model that was waiting for a better one, if any. */
  boolean submitWaiting(Objective objective) {
    return waiting != null && submit(objective, waiting);
  }

  private boolean finish(Objective objective, Candidate candidate) {
    Candidate smaller = shrink(objective, candidate);
    int missing = WORDS_PER_ARC * smaller.model().arcCount() - context.sample().size();
    context.sample().ask(context.words().lengthy(missing));
    Candidate last = shrink(objective, improve(objective, smaller));
    if (!isAcceptable(objective, last) || last.states() > context.goal().states()) {
      return false;
    }
    if (context.teacher().accepts(SpareArcs.export(objective, last))) {
      return true;
    }
    context.sample().absorb();
    context.sample().recall(answer -> true);
    return false;
  }

  /** Shakes and reheats in turn, until some of those in a row gain next to nothing. */
  private Candidate improve(Objective objective, Candidate start) {
    Annealing annealing = new Annealing(objective, context.random());
    Candidate best = PathRegression.settle(objective, start.model());
    for (int move = 0, idle = 0; idle < IDLE_MOVES; move++) {
      Model moved =
          move % 2 == 0 ? annealing.shake(best, SHAKE) : annealing.reheat(best.model(), 0, 1);
      Candidate other = PathRegression.settle(objective, moved);
      idle = other.rmse() < GAIN * best.rmse() ? 0 : idle + 1;
      best = other.rmse() < best.rmse() ? other : best;
    }
    return best;
  }

  private Candidate shrink(Objective objective, Candidate candidate) {
    double allowed = allowed(objective, candidate);
    return new BackwardElimination(objective, context.random())
        .dropWhile(
            candidate, smaller -> smaller.rmse() <= allowed && isAcceptable(objective, smaller));
  }

  private double allowed(Objective objective, Candidate candidate) {
    return Math.hypot(candidate.rmse(), SACRIFICE * aim(objective));
  }

  private boolean isAcceptable(Objective objective, Candidate candidate) {
    return byRmse ? candidate.rmse() <= aim(objective) : candidate.paths().within(aim(objective));
  }

  /** Returns the accepted error in units of the scale. */
  private double aim(Objective objective) {
    return context.goal().acceptedError() / objective.scale().unit();
  }
}
