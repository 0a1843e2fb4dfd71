package org.wfalearn.fit;

import org.jspecify.annotations.Nullable;

/**
 * Ends a search with an inexact model, where the user accepts errors.
 *
 * <p>With noisy answers a model can be just acceptable and yet far from the system, so it waits for
 * one more attempt, and then gives up only the states that explain next to nothing.
 */
final class Approximator {
  /** The share of the accepted error that pruning may add, in quadrature. */
  private static final double SACRIFICE = 0.15;

  private static final int WORDS_PER_ARC = 30;

  private final Inquiry inquiry;
  private final Workshop workshop;
  private final boolean byRmse;
  private final double aim;
  private @Nullable Model waiting;

  Approximator(Inquiry inquiry, Workshop workshop) {
    this.inquiry = inquiry;
    this.workshop = workshop;
    Limits limits = inquiry.limits();
    this.byRmse = limits.rmse() > 0;
    this.aim = (byRmse ? limits.rmse() : limits.tolerance()) / workshop.scale.unit();
  }

  /** Says whether a model is so far within the accepted RMSE that making it exact is not asked. */
  boolean suffices(Candidate candidate) {
    return byRmse && candidate.rmse() <= aim / 2;
  }

  /** Considers a model, and says whether the teacher has accepted it or an earlier one. */
  boolean submit(Model model) {
    if (aim == 0) {
      return false;
    }
    Candidate candidate = workshop.settle(model);
    Model earlier = waiting;
    waiting = null;
    if (earlier != null) {
      Candidate other = workshop.settle(earlier);
      candidate = other.rmse() < allowed(candidate) ? other : candidate;
    } else if (isAcceptable(candidate) && byRmse && !suffices(candidate)) {
      waiting = candidate.model();
      return false;
    }
    return isAcceptable(candidate) && finish(candidate);
  }

  /** Says whether the teacher accepts the model that was waiting for a better one, if any. */
  boolean flush() {
    return waiting != null && submit(waiting);
  }

  private boolean finish(Candidate candidate) {
    Shrinker shrinker = new Shrinker(workshop);
    Candidate smaller = shrink(shrinker, candidate);
    int missing = WORDS_PER_ARC * smaller.model().arcCount() - inquiry.sample().size();
    inquiry.sample().ask(inquiry.words().plain(missing));
    Candidate settled = workshop.settle(smaller.model());
    Candidate shaken = workshop.settle(workshop.shake(settled, 2));
    Candidate last = shrink(shrinker, shaken.rmse() < settled.rmse() ? shaken : settled);
    if (!isAcceptable(last) || last.states() > inquiry.limits().states()) {
      return false;
    }
    if (inquiry.teacher().accepts(workshop.export(last))) {
      return true;
    }
    inquiry.sample().absorb();
    inquiry.sample().recall(answer -> true);
    return false;
  }

  private Candidate shrink(Shrinker shrinker, Candidate candidate) {
    double allowed = allowed(candidate);
    return shrinker.within(
        candidate, smaller -> smaller.rmse() <= allowed && isAcceptable(smaller));
  }

  private double allowed(Candidate candidate) {
    return Math.hypot(candidate.rmse(), SACRIFICE * aim);
  }

  private boolean isAcceptable(Candidate candidate) {
    return byRmse ? candidate.rmse() <= aim : candidate.paths().within(aim);
  }
}
