package org.wfalearn.fit;

import org.wfalearn.fit.Refiner.Result;

/**
 * The search for a model: anneals ever larger ones until one comes near the answers, then refines
 * it, and adds states where that gets stuck. Annealing finds a system far more often with states to
 * spare, so the search overshoots the size and prunes afterwards.
 */
final class Search {
  /** Below this mean error, in units of the scale, a model is worth refining. */
  private static final double NEAR = 0.06;

  /** Above this mean error, a model lacks a good part of the states. */
  private static final double FAR = 0.3;

  /** Errors are chased down to at most this, however much is tolerated, and at least this. */
  private static final double COARSEST = 0.02;

  private static final double FINEST = 1e-7;
  private static final int FIRST_SIZE = 4;
  private static final int CHEAP = 12;
  private static final int WORDS_PER_ARC = 5;

  private final Machine machine;
  private final Inquiry inquiry;
  private final Limits limits;
  private int drawn;
  private Workshop workshop;
  private Approximator approximator;

  /** Asks the first words, unless {@code inherited} random ones are among the teacher's answers. */
  Search(Machine machine, Teacher teacher, Limits limits, long seed, int inherited) {
    this.machine = machine;
    this.inquiry = Inquiry.start(teacher, limits, machine.crew(), seed);
    this.limits = limits;
    this.drawn = inherited;
    inquiry.sample().absorb();
    draw(150 + 20L * teacher.letters());
    this.workshop = workshop(scale());
    this.approximator = new Approximator(inquiry, workshop);
  }

  /** Searches, and says whether the teacher accepted a model. */
  boolean run() {
    int size = FIRST_SIZE;
    int largest = (int) Math.min(Integer.MAX_VALUE, 2 + 3L * limits.states() / 2);
    int failures = 0;
    int setbacks = 0;
    while (!inquiry.patience().isExhausted() && setbacks < 3) {
      double effort = Math.min(4, 1 + 0.5 * failures);
      Result result = attempt(Math.min(size, largest), effort);
      if (result.accepted()) {
        return true;
      }
      Candidate reached = result.candidate();
      Candidate kept = withinLimit(reached);
      if (kept != reached && kept.error() < NEAR && improve(kept, effort).accepted()) {
        return true;
      }
      inquiry.teacher().offer(workshop.export(kept));
      if (approximator.submit(kept.model())) {
        return true;
      }
      boolean advanced = inquiry.patience().advances(kept.error() * workshop.scale.unit());
      boolean near = kept.error() < NEAR && kept == reached;
      failures += advanced && !near ? 0 : 1;
      setbacks = advanced || near ? 0 : setbacks + 1;
      if (reached.error() < NEAR) {
        size = Math.min(larger(size), Math.max(size, 2 * reached.states()));
      } else if (setbacks < 2 || size < 16) {
        size = reached.error() > FAR ? 2 * size : larger(size);
      }
      size = Math.min(size, largest);
    }
    return approximator.flush();
  }

  private static int larger(int size) {
    return (size * 3 / 2 + 3) / 4 * 4;
  }

  private Result attempt(int size, double effort) {
    inquiry.teacher().report("annealing " + size + " states");
    long arcs = ((long) inquiry.teacher().letters() * size + 2) * size;
    draw((long) (WORDS_PER_ARC * Math.sqrt(effort) * arcs));
    Scale scale = scale();
    if (Math.abs(Math.log(scale.unit() / workshop.scale.unit())) > 1) {
      workshop = workshop(scale);
      approximator = new Approximator(inquiry, workshop);
    }
    Candidate annealed = workshop.polish(workshop.anneal(size, effort), 2);
    // A small model is cheaper to anneal again than a larger one is to ask words for.
    for (int retry = 0;
        retry < 2
            && size <= CHEAP
            && size > FIRST_SIZE
            && annealed.error() >= NEAR
            && annealed.error() < 2 * FAR;
        retry++) {
      Model model =
          retry == 0
              ? workshop.anneal(size, effort + 0.5)
              : workshop.reheat(annealed.model(), size / 3, effort);
      Candidate other = workshop.polish(model, 2);
      annealed = other.error() < annealed.error() ? other : annealed;
    }
    if (annealed.error() < NEAR && size <= limits.states()) {
      inquiry.patience().advances(annealed.error() * workshop.scale.unit());
    }
    return annealed.error() < NEAR ? improve(annealed, effort) : new Result(annealed, false);
  }

  /** Refines a model, and gives it more states for as long as that helps. */
  private Result improve(Candidate start, double effort) {
    Refiner refiner = new Refiner(inquiry, workshop);
    Result best = refiner.refine(start.model());
    int misses = 0;
    int round = 0;
    while (!best.accepted()
        && !workshop.isExact(best.candidate())
        && misses < 2
        && (round++ < 2 || !inquiry.patience().isExhausted())) {
      Model stuck = best.candidate().model();
      int extra = 2 + stuck.states / 6;
      inquiry.teacher().report("annealing " + (stuck.states + extra) + " states again");
      Candidate grown = workshop.polish(workshop.reheat(stuck, extra, effort), 2);
      int known = inquiry.sample().size();
      Result next = refiner.refine(grown.model());
      Candidate old = known == inquiry.sample().size() ? best.candidate() : workshop.measure(stuck);
      double gain = next.candidate().error() / old.error();
      misses += gain < 0.7 ? 0 : 1;
      best = next.accepted() || gain < 1 ? next : new Result(old, false);
    }
    return best;
  }

  private Candidate withinLimit(Candidate candidate) {
    if (candidate.states() <= limits.states()) {
      return candidate;
    }
    inquiry.teacher().report("pruning to " + limits.states() + " states");
    draw(3000 + 20L * limits.states() * limits.states() * inquiry.teacher().letters());
    return new Shrinker(workshop).force(workshop.measure(candidate.model()), limits.states());
  }

  /**
   * Brings the number of random words up to a total, leaving some of the budget for chosen ones.
   */
  private void draw(long total) {
    long affordable = drawn + Math.max(0, inquiry.teacher().allowance() - drawn / 2) * 2 / 3;
    while (drawn < Math.min(total, affordable)) {
      // In growing batches, since what is drawn depends on how many words have proved absent.
      int count = (int) Math.min(Math.min(total, affordable) - drawn, Math.max(50, drawn));
      inquiry.sample().ask(inquiry.words().plain(count));
      drawn += count;
    }
  }

  private Scale scale() {
    return Scale.of(
        inquiry.teacher().letters(), inquiry.sample().raw().atMost(5000, inquiry.random()));
  }

  private Workshop workshop(Scale scale) {
    double accepted = (limits.rmse() > 0 ? limits.rmse() : limits.tolerance()) / scale.unit();
    double precision = accepted == 0 ? FINEST : Math.min(accepted, COARSEST);
    return new Workshop(machine, inquiry.sample(), scale, precision, inquiry.random());
  }
}
