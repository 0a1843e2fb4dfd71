package org.wfalearn.fit;

import java.util.List;

/**
 * Takes a nearly right model to one that the teacher accepts: polishes it, asks about what it is
 * unsure of, takes out spare states, and tries it on new words, for as long as it stays exact.
 */
final class Refiner {
  /** A model with a greater mean error is not worth asking questions for. */
  private static final double PROMISING = 0.02;

  private static final int LEAST_ROUNDS = 12;
  private static final int FEWEST_TRIALS = 100;
  private static final int MOST_TRIALS = 3000;

  /**
   * How refining ended.
   *
   * @param candidate the model as it then stood
   * @param accepted whether the teacher accepted it
   */
  record Result(Candidate candidate, boolean accepted) {}

  private final Inquiry inquiry;
  private final Workshop workshop;
  private final Shrinker shrinker;

  Refiner(Inquiry inquiry, Workshop workshop) {
    this.inquiry = inquiry;
    this.workshop = workshop;
    this.shrinker = new Shrinker(workshop);
  }

  Result refine(Model start) {
    Candidate current = approach(shrinker.tidy(workshop.measure(start)));
    int minimal = Integer.MAX_VALUE;
    int trials = Math.min(MOST_TRIALS, 20 * current.model().arcCount());
    trials = Math.max(FEWEST_TRIALS, trials - inquiry.inherited() / 2);
    boolean tried = false;
    for (int round = 0; workshop.isExact(current); round++) {
      if (round >= LEAST_ROUNDS && inquiry.patience().isExhausted()) {
        break;
      }
      inquiry.teacher().report("checking a model of " + current.states() + " states");
      Candidate checked = check(current, probes(current));
      if (workshop.isExact(checked) && !tried) {
        checked = check(checked, inquiry.words().searching(trials, 40 + 8 * current.states()));
        tried = checked.paths().misses(workshop.precision()).length <= 1;
        trials = Math.max(trials * 2 / 3, Math.min(trials, 1000));
      }
      if (!workshop.isExact(checked)) {
        inquiry.patience().advances(checked.error() * workshop.scale.unit(), 0.6);
        current = repair(checked);
      } else if (checked.states() < minimal) {
        inquiry.teacher().report("looking for fewer than " + checked.states() + " states");
        inquiry.teacher().offer(workshop.export(checked));
        current = new Minimiser(workshop, inquiry.random()).minimise(checked);
        inquiry.patience().renew();
        minimal = current.states();
      } else if (checked.states() > inquiry.limits().states()) {
        break;
      } else if (new Finisher(inquiry, workshop).submit(checked)) {
        return new Result(checked, true);
      } else {
        current = repair(check(checked, List.of()));
      }
    }
    return new Result(current, false);
  }

  /**
   * Asks and fits in turn, until the model is exact or no longer improves. Random words seldom pass
   * through a rare state, and until chosen ones do, its arcs fit by accident.
   */
  private Candidate approach(Candidate start) {
    Candidate current = workshop.polish(start.model(), 6);
    double least = Double.POSITIVE_INFINITY;
    while (!workshop.isExact(current) && current.error() < Math.min(PROMISING, least / 2)) {
      least = current.error();
      inquiry.sample().ask(probes(current));
      inquiry.sample().ask(probes(current));
      current = repair(workshop.measure(current.model()));
      if (!workshop.isExact(current)) {
        current = shrinker.tidy(current);
        current = workshop.polish(current.model(), 6);
      }
    }
    return current;
  }

  private List<int[]> probes(Candidate candidate) {
    return new Prober(workshop.machine, candidate.model(), candidate.paths(), inquiry.random())
        .words(workshop.precision());
  }

  /** Asks for words, and measures an exact model on them as if its spare arcs were not there. */
  private Candidate check(Candidate exact, List<int[]> words) {
    Model trimmed = workshop.trim(exact);
    inquiry.sample().ask(words);
    Model model = exact.model().copy();
    return new Candidate(
        model,
        Trimmer.sink(workshop.machine, model, trimmed, workshop.examples(), workshop.precision()));
  }

  /** Asks for words like the wrong ones, which shows what is wrong, and polishes. */
  private Candidate repair(Candidate wrong) {
    List<int[]> outliers = workshop.outliers(wrong);
    int count = Math.min(6 * outliers.size(), 50 + wrong.model().arcCount() / 4);
    inquiry.sample().ask(inquiry.words().near(outliers, count));
    Candidate polished = workshop.mend(wrong.model());
    inquiry.teacher().offer(workshop.export(polished));
    return polished;
  }
}
