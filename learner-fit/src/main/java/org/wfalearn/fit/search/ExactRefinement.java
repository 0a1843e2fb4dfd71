package org.wfalearn.fit.search;

import java.util.List;
import java.util.Optional;
import org.wfalearn.api.Text;
import org.wfalearn.fit.model.Candidate;
import org.wfalearn.fit.model.Model;
import org.wfalearn.fit.sample.ArcProbes;
import org.wfalearn.fit.sample.Objective;
import org.wfalearn.fit.sample.PairProbes;
import org.wfalearn.fit.search.Submission.Reply;
import org.wfalearn.fit.states.BackwardElimination;
import org.wfalearn.fit.states.FewestStates;
import org.wfalearn.fit.weights.PathRegression;
import org.wfalearn.fit.weights.Regrowth;
import org.wfalearn.fit.weights.SpareArcs;

/**
 * Takes one nearly right model to one that the teacher accepts. It makes the model exact on the
 * words so far, and then takes it through the {@link Phase}s for as long as repairs keep it exact.
 */
final class ExactRefinement {
  /**
   * Phases that an exact model gets even when patience has run out. Fewer drops models that are all
   * but done.
   */
  private static final int LEAST_ROUNDS = 16;

  /**
   * Probes pass with one wrong for this many arcs: they seek out errors, so next to no random word
   * will. More asks more.
   */
  private static final int ARCS_PER_MISS = 250;

  /**
   * Words in the first round of trials, for each arc in use. More catches rarer errors, at that
   * many queries.
   */
  private static final int TRIALS_PER_ARC = 6;

  /** The fewest such words, however small the model or many the inherited answers. */
  private static final int FEWEST_TRIALS = 100;

  /** The most such words. More costs large models queries for errors that probes find sooner. */
  private static final int MOST_TRIALS = 3000;

  /**
   * The size of each further round, as a share of the last. Less saves words on a model that is
   * nearly done.
   */
  private static final double TRIALS_KEPT = 2.0 / 3;

  /** Further rounds shrink down to this. Fewer lets a model pass by luck. */
  private static final int REPEATED_TRIALS = 1000;

  /** Inherited answers that stand in for one trial. They are plainer words, and catch less. */
  private static final int INHERITED_PER_TRIAL = 2;

  /**
   * The wrong words with which trials still pass, and are repaired. None would cost another round
   * for each.
   */
  private static final int MISSES_IN_TRIALS = 1;

  /**
   * The longest trial, besides an amount for each state. More shows slower drifts, and slows each
   * later polishing.
   */
  private static final int LONGEST_TRIAL = 40;

  /** That amount, so that a model cannot pass by spending a state on each length. */
  private static final int LONGEST_TRIAL_PER_STATE = 8;

  /** The work for a smaller model, for each unit so far. More saves states, and delays results. */
  private static final long SPARE_PER_WORK = 2;

  /** The least such work: about a second, so that the smallest systems get their fewest states. */
  private static final long LEAST_SPARE_WORK = 10_000_000_000L;

  /** The most such work: about a minute. More delays a result that is already right. */
  private static final long MOST_SPARE_WORK = 350_000_000_000L;

  /** One part in this many of that may come before the test, where it saves a second test. */
  private static final long PRUNING_ONE_IN = 3;

  /** One trial in this many may be a bold probe. More leaves fewer to find what no arc predicts. */
  private static final int BOLD_ONE_IN = 3;

  /** Deep probes pass with one wrong for this many arcs. More asks larger models further rounds. */
  private static final int ARCS_PER_DEEP_MISS = 2000;

  /**
   * The rounds of those that must pass in a row once one has failed. A system with one rare fault
   * often has another, and a search can miss it. More asks more.
   */
  private static final int ROUNDS_AFTER_FAULT = 3;

  /** Words through rarely used arcs in each round of those. More finds rarer accidents. */
  private static final int VARIED_PROBES = 300;

  /** Random words that are searched for each probe of a pair of arcs. More finds rarer pairs. */
  private static final int DRAWN_PER_PROBE = 70;

  /** Searches for a smaller model, where checking one adds states again. Each costs probes. */
  private static final int MOST_MINIMISINGS = 3;

  /**
   * How refining ended.
   *
   * @param objective the objective as it then stood, which submitting may have made stricter
   * @param candidate the model as it then stood
   * @param accepted whether the teacher accepted it
   */
  record Refined(Objective objective, Candidate candidate, boolean accepted) {
    boolean isExact() {
      return objective.isExact(candidate);
    }
  }

  /** What an exact model goes through, in order. */
  private enum Phase {
    /** Ask about the arcs that the answers leave open. */
    PROBE,
    /** Ask random words that are meant to trip it up. */
    TRY,
    /** Drop the states that go easily. */
    PRUNE,
    /** Probe, with a search for the rare histories that show an arc, until nothing is wrong. */
    PROBE_DEEPLY,
    /** Finish it, and have the teacher test it. */
    SUBMIT,
    /** The teacher has accepted it. */
    ACCEPTED,
    /** It has more states than are allowed, or no fewer than a model that has been accepted. */
    TOO_LARGE
  }

  private final SearchContext context;
  private final Correction correction;
  private Objective objective;
  private Candidate current;
  private int trials;
  private int roundsOwed;
  private int acceptedStates = Integer.MAX_VALUE;

  private ExactRefinement(
      SearchContext context, FreshStates fresh, Objective objective, Candidate start) {
    this.context = context;
    this.correction = new Correction(context, fresh, start.states());
    this.objective = objective;
    this.current = start;
    int wanted = Math.min(MOST_TRIALS, TRIALS_PER_ARC * start.arcsInUse());
    this.trials = Math.max(FEWEST_TRIALS, wanted - context.inherited() / INHERITED_PER_TRIAL);
  }

  /** Refines a model, which keeps at least {@code least} states for as long as it is inexact. */
  static Refined refine(
      SearchContext context, FreshStates fresh, Objective objective, Model start, int least) {
    Objective typical = objective.typical();
    Candidate lean =
        new BackwardElimination(typical, context.random())
            .dropSpareStates(typical.measure(start), least);
    Candidate polished =
        PathRegression.polish(typical, lean.model(), PathRegression.ROUNDS_TO_JUDGE);
    return new ExactRefinement(context, fresh, objective, objective.measure(polished.model()))
        .run();
  }

  private Refined run() {
    current = correction.first(objective, current);
    Phase end = advance(Phase.PROBE);
    if (end == Phase.TOO_LARGE && losesStates(spareWork())) {
      end = advance(Phase.PROBE_DEEPLY);
    } else if (end == Phase.ACCEPTED) {
      return minimise();
    }
    return new Refined(objective, current, end == Phase.ACCEPTED);
  }

  /**
   * Looks for a smaller model than the accepted one, which stays the result unless it is refuted.
   */
  private Refined minimise() {
    Refined accepted = new Refined(objective, current, true);
    boolean settled = false;
    long last = context.compute().workDone() + spareWork();
    for (int round = 0;
        round < MOST_MINIMISINGS && !settled && losesStates(last - context.compute().workDone());
        round++) {
      int fewer = current.states();
      acceptedStates = accepted.candidate().states();
      Optional<Phase> end =
          context.compute().within(spareWork(), () -> Optional.of(advance(Phase.PROBE_DEEPLY)));
      if (end.equals(Optional.of(Phase.ACCEPTED))) {
        accepted = new Refined(objective, current, true);
        settled = current.states() == fewer;
      } else if (!context.teacher().standsByAcceptance()) {
        return new Refined(objective, objective.measure(current.model()), false);
      } else {
        settled = !end.equals(Optional.of(Phase.TOO_LARGE));
      }
    }
    return accepted;
  }

  /** Goes through the phases for as long as repairs keep the model exact, and returns the last. */
  private Phase advance(Phase first) {
    Phase phase = first;
    for (int round = 0; objective.isExact(current) && !isOutOfPatience(round); round++) {
      context.teacher().report("checking a model of " + Text.count(current.states(), "state"));
      phase = perform(phase);
      if (phase == Phase.ACCEPTED || phase == Phase.TOO_LARGE) {
        break;
      }
      if (!objective.isExact(current)) {
        current = correction.again(objective, current);
      }
    }
    return phase;
  }

  /** Performs a phase, and returns the next. */
  private Phase perform(Phase phase) {
    return switch (phase) {
      case PROBE -> passesProbes() ? Phase.TRY : Phase.PROBE;
      case TRY -> passesTrials() ? Phase.PRUNE : Phase.PROBE;
      case PRUNE -> prune();
      case PROBE_DEEPLY -> passesDeepProbes() ? Phase.SUBMIT : Phase.PROBE_DEEPLY;
      case SUBMIT -> isTooLarge() ? Phase.TOO_LARGE : submit();
      case ACCEPTED, TOO_LARGE -> phase;
    };
  }

  private boolean isTooLarge() {
    return current.states() > context.goal().states()
        || (current.states() >= acceptedStates && context.teacher().standsByAcceptance());
  }

  private boolean isOutOfPatience(int round) {
    return context.stopping().lacksDigits()
        || (round >= LEAST_ROUNDS && context.stopping().isDue());
  }

  private boolean passesProbes() {
    context.sample().ask(probes().words(objective.precision()));
    current = SpareArcs.sink(objective, current);
    return misses() <= current.model().arcCount() / ARCS_PER_MISS;
  }

  private boolean passesTrials() {
    int longest = LONGEST_TRIAL + LONGEST_TRIAL_PER_STATE * current.states();
    List<int[]> bold = probes().boldest(trials / BOLD_ONE_IN);
    context.sample().askTrials(bold);
    context.sample().askTrials(context.words().trials(trials - bold.size(), longest));
    trials = Math.max((int) (trials * TRIALS_KEPT), Math.min(trials, REPEATED_TRIALS));
    current = SpareArcs.sink(objective, current);
    return misses() <= MISSES_IN_TRIALS;
  }

  /** The model first loses the arcs that it would lose when it is handed over. */
  private boolean passesDeepProbes() {
    current = Regrowth.lean(objective, current.model(), context.random());
    ArcProbes probes = probes();
    context.sample().askTrials(probes.deep(objective.precision()));
    int count = Math.min(VARIED_PROBES, 2 * current.arcsInUse());
    context.sample().askTrials(probes.varied(count));
    List<int[]> drawn = context.words().trials(DRAWN_PER_PROBE * count, LONGEST_TRIAL);
    context.sample().askTrials(new PairProbes(context.compute(), current).among(drawn, count));
    current = SpareArcs.sink(objective, current);
    boolean clean = misses() <= current.model().arcCount() / ARCS_PER_DEEP_MISS;
    boolean searches = !current.model().isLarge();
    roundsOwed = clean ? Math.max(0, roundsOwed - 1) : searches ? ROUNDS_AFTER_FAULT : 1;
    return roundsOwed == 0;
  }

  /** States that splitting has left make probing slow, so a model with several does not wait. */
  private Phase prune() {
    context.offer(objective, current);
    context.stopping().noteExactModel();
    current =
        new FewestStates(objective, context.random())
            .minimise(current, correction.likelyStates() + 1, spareWork() / PRUNING_ONE_IN);
    return Phase.PROBE_DEEPLY;
  }

  private boolean losesStates(long work) {
    int before = current.states();
    context.teacher().report("looking for fewer than " + Text.count(before, "state"));
    current = new FewestStates(objective, context.random()).minimise(current, 0, work);
    return current.states() < before;
  }

  /** Returns what making the model smaller may cost. */
  private long spareWork() {
    long earned = SPARE_PER_WORK * context.compute().workDone();
    return Math.max(LEAST_SPARE_WORK, Math.min(earned, MOST_SPARE_WORK));
  }

  private Phase submit() {
    Reply reply = Submission.submit(objective, context.teacher(), context.goal(), current);
    if (reply == Reply.ACCEPTED) {
      return Phase.ACCEPTED;
    }
    if (reply == Reply.IMPRECISE) {
      context.stopping().noteImprecision();
    }
    objective =
        switch (reply) {
          case IMPRECISE -> objective.withFullPrecision();
          case ABSENT_WORD_HAS_PATH -> objective.withLowerFloors();
          case WRONG_ON_NEW_WORDS, ACCEPTED -> objective;
        };
    current = SpareArcs.sink(objective, current);
    return Phase.PROBE_DEEPLY;
  }

  private ArcProbes probes() {
    return new ArcProbes(context.compute(), current, context.random());
  }

  private int misses() {
    return current.paths().misses(objective.precision()).length;
  }
}
