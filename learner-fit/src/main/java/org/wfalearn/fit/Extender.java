package org.wfalearn.fit;

import org.wfalearn.fit.Refiner.Result;

/** Refines a model, and gives it more states for as long as it gets stuck and that helps. */
final class Extender {
  /** A model that is stuck with a greater mean error lacks a state, not just a few arcs. */
  private static final double LACKS_STATE = 5e-4;

  /** Annealing has lost a state if it leaves the mean error this much higher than it was. */
  private static final double SPOILT = 0.015;

  private static final int MOST_MISSES = 3;
  private static final int LEAST_ROUNDS = 2;

  private final Inquiry inquiry;
  private final Workshop workshop;
  private final Refiner refiner;

  /** Rare states look spare until all else is right, so pruning stops above a size that failed. */
  private int fewest = 1;

  Extender(Inquiry inquiry, Workshop workshop) {
    this.inquiry = inquiry;
    this.workshop = workshop;
    this.refiner = new Refiner(inquiry, workshop);
  }

  Result extend(Model start, double effort) {
    Result best = refiner.refine(start, fewest);
    int misses = 0;
    for (int round = 0; misses < MOST_MISSES && !workshop.isExact(best.candidate()); round++) {
      double error = best.candidate().error() * workshop.scale.unit();
      inquiry.patience().advances(error, Patience.LARGE_GAIN);
      if (round >= LEAST_ROUNDS && inquiry.patience().isExhausted()) {
        break;
      }
      Candidate stuck = best.candidate();
      if (stuck.error() > LACKS_STATE) {
        fewest = Math.max(fewest, stuck.states() + 1);
      }
      Candidate grown = grow(stuck, effort);
      if (grown.error() > stuck.error() + SPOILT) {
        misses++;
        continue;
      }
      Result next = refiner.refine(grown.model(), fewest);
      Candidate old = workshop.measure(stuck.model());
      double gain = next.candidate().error() / old.error();
      misses += gain < 0.7 ? 0 : 1;
      best = next.accepted() || gain < 1 ? next : new Result(old, false);
    }
    return best;
  }

  private Candidate grow(Candidate stuck, double effort) {
    Model fused = new Shrinker(workshop).fuseTwins(stuck);
    int extra = 2 + stuck.states() / 6;
    inquiry.teacher().report("annealing " + (fused.states + extra) + " states again");
    return workshop.polish(workshop.reheat(fused, extra, effort), 2);
  }
}
