package org.wfalearn.fit.search;

import org.wfalearn.fit.anneal.Annealing;
import org.wfalearn.fit.model.Candidate;
import org.wfalearn.fit.model.Model;
import org.wfalearn.fit.sample.Objective;
import org.wfalearn.fit.search.ExactRefinement.Refined;
import org.wfalearn.fit.states.BackwardElimination;
import org.wfalearn.fit.weights.PathRegression;

/** Refines a model, and gives it more states for as long as it gets stuck and that helps. */
final class StateAddition {
  /**
   * A model that is stuck with a greater mean error lacks a state, not just a few arcs. Less keeps
   * spare states.
   */
  private static final double LACKS_STATE = 5e-4;

  /**
   * Annealing has lost a state if it leaves the mean error this much higher. More refines such
   * models in vain.
   */
  private static final double SPOILT = 0.015;

  /**
   * New states have helped if they leave less than this share of the error. More adds states that
   * fit noise.
   */
  private static final double HELPED = 0.7;

  /** Additions that may fail to help before a larger size is annealed afresh. More delays that. */
  private static final int MOST_MISSES = 3;

  /** Additions tried even when patience has run out, since the model is nearly right. */
  private static final int LEAST_ROUNDS = 2;

  /** The states added at once. More finds the missing one more often, and leaves more to remove. */
  private static final int NEW_STATES = 2;

  /** One more is added for each this many states. */
  private static final int STATES_PER_NEW_STATE = 6;

  private final SearchContext context;
  private final FreshStates fresh;

  /**
   * Rare states look spare until all else is right, so none is dropped below a size that failed.
   */
  private int fewest = 1;

  StateAddition(SearchContext context) {
    this.context = context;
    this.fresh = new FreshStates(context);
  }

  Refined refine(Objective first, Model start, double effort) {
    Refined best = ExactRefinement.refine(context, fresh, first, start, fewest);
    int misses = 0;
    for (int round = 0; misses < MOST_MISSES && !best.isExact(); round++) {
      Objective objective = best.objective();
      Candidate stuck = best.candidate();
      context.stopping().noteError(objective.unscaledError(stuck), EarlyStopping.LARGE_GAIN);
      if (round >= LEAST_ROUNDS && context.stopping().isDue()) {
        break;
      }
      if (stuck.error() > LACKS_STATE) {
        fewest = Math.max(fewest, stuck.states() + 1);
      }
      Candidate grown = addStates(objective, stuck, effort);
      if (grown.error() > stuck.error() + SPOILT) {
        misses++;
        continue;
      }
      Refined next = ExactRefinement.refine(context, fresh, objective, grown.model(), fewest);
      Candidate old = next.objective().measure(stuck.model());
      double left = next.candidate().error() / old.error();
      misses += left < HELPED ? 0 : 1;
      best = next.accepted() || left < 1 ? next : new Refined(next.objective(), old, false);
    }
    return best;
  }

  private Candidate addStates(Objective objective, Candidate stuck, double effort) {
    Model fused = new BackwardElimination(objective, context.random()).fuseTwins(stuck);
    int extra = NEW_STATES + stuck.states() / STATES_PER_NEW_STATE;
    context.teacher().report("annealing " + (fused.states + extra) + " states again");
    Model grown = new Annealing(objective, context.random()).reheat(fused, extra, effort);
    return PathRegression.polish(objective.typical(), grown, PathRegression.ROUNDS_TO_COMPARE);
  }
}
