package org.wfalearn.fit;

import java.util.List;
import org.wfalearn.api.Text;

/**
 * Takes a nearly right model to one that the teacher accepts: polishes it, asks about what it is
 * unsure of, takes out spare states, and tries it on new words, for as long as it stays exact.
 */
final class Refiner {
  /** A model with a greater mean error is not worth asking questions for. */
  private static final double PROMISING = 0.02;

  /** Rounds that an exact model gets even when patience has run out. */
  private static final int LEAST_ROUNDS = 16;

  /** Probes seek out errors, so when this few arcs show one, next to no random word will. */
  private static final int ARCS_PER_MISS = 250;

  private static final int TRIALS_PER_ARC = 20;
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

  /** Refines a model, which keeps at least {@code fewest} states for as long as it is inexact. */
  Result refine(Model start, int fewest) {
    Candidate current = approach(shrinker.tidy(workshop.measure(start), fewest));
    int trials = Math.min(MOST_TRIALS, TRIALS_PER_ARC * current.model().arcCount());
    trials = Math.max(FEWEST_TRIALS, trials - inquiry.inherited() / 2);
    boolean probed = false;
    boolean tried = false;
    int minimal = Integer.MAX_VALUE;
    for (int round = 0; workshop.isExact(current); round++) {
      if (round >= LEAST_ROUNDS && inquiry.patience().isExhausted()) {
        break;
      }
      inquiry.teacher().report("checking a model of " + Text.count(current.states(), "state"));
      if (!probed) {
        inquiry.sample().ask(probes(current));
        current = check(current);
        probed = misses(current) <= current.model().arcCount() / ARCS_PER_MISS;
      } else if (!tried) {
        inquiry.sample().askTrials(inquiry.words().searching(trials, 40 + 8 * current.states()));
        current = check(current);
        tried = misses(current) <= 1;
        probed = tried;
        trials = Math.max(trials * 2 / 3, Math.min(trials, MOST_TRIALS / 3));
      } else if (current.states() < minimal) {
        int before = current.states();
        current = minimise(current);
        minimal = current.states();
        probed = minimal == before;
      } else if (current.states() > inquiry.limits().states()) {
        break;
      } else if (new Finisher(inquiry, workshop).submit(current)) {
        return new Result(current, true);
      } else {
        current = check(current);
        probed = false;
      }
      if (!workshop.isExact(current)) {
        inquiry.patience().advances(current.error() * workshop.scale.unit(), Patience.LARGE_GAIN);
        current = repair(current);
      }
    }
    return new Result(current, false);
  }

  private int misses(Candidate candidate) {
    return candidate.paths().misses(workshop.precision()).length;
  }

  private Candidate minimise(Candidate exact) {
    inquiry.teacher().report("looking for fewer than " + Text.count(exact.states(), "state"));
    inquiry.teacher().offer(workshop.export(exact));
    Candidate smallest = new Minimiser(workshop, inquiry.random()).minimise(exact);
    inquiry.patience().renew();
    return smallest;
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
    }
    return current;
  }

  private List<int[]> probes(Candidate candidate) {
    return new Prober(workshop.machine, candidate.model(), candidate.paths(), inquiry.random())
        .words(workshop.precision());
  }

  /**
   * Measures a model that was exact on the words since asked, as if its spare arcs were not there.
   */
  private Candidate check(Candidate exact) {
    Model trimmed = workshop.trim(exact);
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
    Candidate polished = new Mender(workshop).mend(wrong.model());
    inquiry.teacher().offer(workshop.export(polished));
    return polished;
  }
}
