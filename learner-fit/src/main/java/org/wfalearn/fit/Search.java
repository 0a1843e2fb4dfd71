package org.wfalearn.fit;

import org.wfalearn.fit.Refiner.Result;

/**
 * The search for a model: anneals ever larger ones until one comes near the answers, then refines
 * it, and adds states where that gets stuck. Annealing finds a system far more often with states to
 * spare, so the search overshoots the size and prunes afterwards.
 */
final class Search {
  /** How a search ended. */
  enum Ending {
    /** The teacher accepted a model. */
    ACCEPTED,
    /** More work no longer gave better models. */
    NO_PROGRESS,
    /** The answers grow faster than those of any automaton. */
    TOO_STEEP
  }

  /** Below this mean error, in units of the scale, a model is worth refining. */
  private static final double NEAR = 0.06;

  /** Above this mean error, a model lacks a good part of the states. */
  private static final double FAR = 0.3;

  /** Errors are chased down to at most this, however much is tolerated, and at least this. */
  private static final double COARSEST = 0.02;

  private static final double FINEST = 1e-7;
  private static final int FIRST_SIZE = 4;
  private static final int MOST_SETBACKS = 3;

  /** Up to this many states, annealing takes a fraction of a second. */
  private static final int CHEAP = 12;

  /** Beyond this many states, annealing takes many seconds and the size grows more slowly. */
  private static final int DEAR = 32;

  private static final int WORDS_PER_ARC = 5;

  private final Machine machine;
  private final Inquiry inquiry;
  private final Limits limits;
  private int drawn;
  private Workshop workshop;
  private Approximator approximator;
  private Extender extender;

  /** Asks the first words, unless {@code inherited} random ones are among the teacher's answers. */
  Search(Machine machine, Teacher teacher, Limits limits, long seed, int inherited) {
    this.machine = machine;
    this.inquiry = Inquiry.start(teacher, limits, machine.crew(), seed, inherited);
    this.limits = limits;
    this.drawn = inherited;
    inquiry.sample().absorb();
    draw(150 + 20L * teacher.letters());
    this.workshop = workshop(scale());
    this.approximator = new Approximator(inquiry, workshop);
    this.extender = new Extender(inquiry, workshop);
  }

  Ending run() {
    int largest = (int) Math.min(Integer.MAX_VALUE, 2 + 3L * limits.states() / 2);
    int size = Math.min(FIRST_SIZE, largest);
    int failures = 0;
    int setbacks = 0;
    while (!inquiry.patience().isExhausted() && setbacks < MOST_SETBACKS) {
      double effort = Math.min(4, 1 + 0.5 * failures);
      Result result = attempt(size, effort);
      Candidate reached = result.candidate();
      Candidate kept = withinLimit(reached);
      if (result.accepted()
          || (kept.states() < reached.states() && improve(kept, effort).accepted())) {
        return Ending.ACCEPTED;
      }
      inquiry.teacher().offer(workshop.export(kept));
      if (approximator.submit(kept.model())) {
        return Ending.ACCEPTED;
      }
      if (workshop.isExact(reached) && reached.states() > limits.states()) {
        break;
      }
      if (size >= CHEAP && Growth.outrunsLength(inquiry.teacher(), inquiry.random())) {
        return approximator.flush() ? Ending.ACCEPTED : Ending.TOO_STEEP;
      }
      boolean near = kept.error() < NEAR && kept.states() == reached.states();
      setbacks = advances(kept) || near ? 0 : setbacks + 1;
      int next = Math.min(largest, nextSize(size, reached, setbacks));
      failures += near || next == size ? 1 : 0;
      size = next;
    }
    return approximator.flush() ? Ending.ACCEPTED : Ending.NO_PROGRESS;
  }

  /** Far from the answers any gain is progress. Near them, only a large one is. */
  private boolean advances(Candidate candidate) {
    double error = candidate.error();
    return inquiry
        .patience()
        .advances(
            error * workshop.scale.unit(), error < NEAR ? Patience.LARGE_GAIN : Patience.ANY_GAIN);
  }

  private static int nextSize(int size, Candidate reached, int setbacks) {
    int larger = (size * 3 / 2 + 3) / 4 * 4;
    if (reached.error() < NEAR) {
      return Math.min(larger, Math.max(size, 2 * reached.states()));
    }
    if (setbacks > 0 && size >= DEAR && reached.error() > FAR) {
      return size;
    }
    return reached.error() > FAR && size <= DEAR ? 2 * size : larger;
  }

  private Result attempt(int size, double effort) {
    inquiry.teacher().report("annealing " + size + " states");
    long arcs = ((long) inquiry.teacher().letters() * size + 2) * size;
    draw((long) (WORDS_PER_ARC * Math.sqrt(effort) * arcs));
    Scale scale = scale();
    if (Math.abs(Math.log(scale.unit() / workshop.scale.unit())) > 1) {
      workshop = workshop(scale);
      approximator = new Approximator(inquiry, workshop);
      extender = new Extender(inquiry, workshop);
    }
    Candidate annealed = workshop.polish(workshop.anneal(size, effort), 2);
    // Annealing again can be cheaper than a larger model and the words that it needs.
    for (int retry = 0; retry < 2 && deservesRetry(size, annealed.error()); retry++) {
      Model model =
          retry == 0 && size <= CHEAP
              ? workshop.anneal(size, effort + 0.5)
              : workshop.reheat(annealed.model(), 2 + size / 8, effort);
      Candidate other = workshop.polish(model, 2);
      annealed = other.error() < annealed.error() ? other : annealed;
    }
    if (annealed.error() < NEAR && size <= limits.states()) {
      advances(annealed);
    }
    return improve(annealed, effort);
  }

  private static boolean deservesRetry(int size, double error) {
    return size > FIRST_SIZE && (size <= CHEAP || size > DEAR) && error >= NEAR && error < 2 * FAR;
  }

  private Result improve(Candidate start, double effort) {
    return start.error() < NEAR && !approximator.suffices(start)
        ? extender.extend(start.model(), effort)
        : new Result(start, false);
  }

  private Candidate withinLimit(Candidate candidate) {
    if (candidate.states() <= limits.states() || !limits.approximate()) {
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
    Sample sample = inquiry.sample();
    return Scale.of(
        sample.letters(),
        sample.raw().preferring(sample::isTypical).atMost(5000, inquiry.random()));
  }

  private Workshop workshop(Scale scale) {
    double accepted = (limits.rmse() > 0 ? limits.rmse() : limits.tolerance()) / scale.unit();
    double precision = accepted == 0 ? FINEST : Math.min(accepted, COARSEST);
    return new Workshop(machine, inquiry.sample(), scale, precision, inquiry.random());
  }
}
