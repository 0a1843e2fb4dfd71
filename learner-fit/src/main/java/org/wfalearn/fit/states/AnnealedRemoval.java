package org.wfalearn.fit.states;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.wfalearn.fit.anneal.Annealing;
import org.wfalearn.fit.model.Candidate;
import org.wfalearn.fit.model.Model;
import org.wfalearn.fit.sample.Objective;
import org.wfalearn.fit.states.RemovalCosts.Removal;
import org.wfalearn.fit.weights.BasinHopping;
import org.wfalearn.fit.weights.Mending;
import org.wfalearn.fit.weights.PathRegression;
import org.wfalearn.fit.weights.Regrowth;

/**
 * Looks for an exact model with a state fewer by polishing and annealing, which move all arcs at
 * once. It serves small models, where that is quick, and those with absent words, which cannot be
 * factored.
 */
final class AnnealedRemoval {
  /**
   * With a state fewer, a mean error above this shows that the state is needed. More searches for
   * longer.
   */
  private static final double HOPEFUL = 0.1;

  /** Below this mean error, mending may make a model exact. More mends in vain. */
  private static final double CLOSE = 0.015;

  /** Below this many states, some moves are tried however hopeless. More slows every small run. */
  private static final int TINY = 9;

  /**
   * Moves without progress to try, for each state above the lower bound. More saves states, at that
   * cost.
   */
  private static final int MOVES_PER_STATE = 5;

  /** The most such moves, for a bound that is far too low. */
  private static final int MOST_MOVES = 12;

  /** The moves for a model that is expensive or unpromising. */
  private static final int FEW_MOVES = 2;

  /**
   * A move is progress if it leaves less than this share of the error. More searches for longer.
   */
  private static final double PROGRESS = 0.5;

  /** Adding states, replacing one, and starting afresh. */
  private static final int KINDS_OF_MOVE = 3;

  /** Rounds of polishing before a move is judged. With fewer, no buried arc may be raised. */
  private static final int ROUNDS_PER_MOVE = 3;

  /**
   * The most spare states of a fresh start. More finds the system more often, and leaves more to
   * remove.
   */
  private static final int MOST_SPARE_AFRESH = 3;

  /** The same for a reheat. */
  private static final int MOST_SPARE_REHEATED = 2;

  /** The effort of a fresh start. Above 1, its temperature varies from move to move. */
  private static final double EFFORT_AFRESH = 1.2;

  /**
   * The effort of a reheat, which starts with most states in place. More allows fewer moves in the
   * time.
   */
  private static final double EFFORT_REHEATED = 0.7;

  /**
   * How many of its least needed states a cheap model tries to lose. More costs a polishing each.
   */
  private static final int CHEAP_WAYS = 2;

  /** How many pairs of twins are tried, at the same cost. */
  private static final int FUSIONS = 2;

  /**
   * Rounds of polishing for each way of a cheap model: fewer than usual, since there are more ways.
   */
  private static final int CHEAP_ROUNDS = 4;

  /**
   * A way that adds less error to a cheap model is taken without trying the rest. More is faster
   * and picks worse.
   */
  private static final double CHEAP_HARM = CLOSE / 30;

  /** The same for a larger model. */
  private static final double EXPENSIVE_HARM = CLOSE / 4;

  private final Objective objective;
  private final Annealing annealing;
  private final SplittableRandom random;
  private final Candidate start;

  /** Takes a state out of an exact model, and polishes and mends what is left. */
  AnnealedRemoval(Objective objective, Candidate exact, SplittableRandom random) {
    this.objective = objective;
    this.annealing = new Annealing(objective, random);
    this.random = random;
    Candidate pruned = pruned(exact, exact.states() - 1);
    this.start = pruned.error() < CLOSE ? Mending.mend(objective, pruned.model(), random) : pruned;
  }

  /** Says whether a model is one that this serves. */
  static boolean serves(Objective objective, Candidate exact) {
    return exact.states() <= Annealing.CHEAP_STATES || objective.sample().hasAbsentWords();
  }

  /** Returns the mended model, if that is exact already. */
  Optional<Candidate> mended() {
    return Optional.of(start).filter(objective::isExact);
  }

  /** Keeps the best model that has a state fewer, and varies it until it is exact or stays put. */
  Optional<Candidate> annealed(int bound) {
    int states = start.states();
    if (states >= TINY && !objective.sample().hasAbsentWords()) {
      return Optional.empty();
    }
    Candidate best = start;
    int move = 0;
    for (int idle = 0; idle < moves(best, bound) && !objective.isExact(best); move++) {
      Candidate attempt = PathRegression.polish(objective, vary(best, move), ROUNDS_PER_MOVE);
      if (attempt.error() < Math.max(best.error(), CLOSE)) {
        attempt = pruned(attempt, states);
        attempt =
            attempt.error() < CLOSE ? Mending.mend(objective, attempt.model(), random) : attempt;
      }
      boolean fits = attempt.states() <= states;
      idle = fits && attempt.error() < PROGRESS * best.error() ? 0 : idle + 1;
      best =
          fits && (attempt.error() < best.error() || objective.isExact(attempt)) ? attempt : best;
    }
    return Optional.of(best).filter(objective::isExact);
  }

  /** Returns how many moves without progress a model deserves. */
  private int moves(Candidate best, int bound) {
    int states = best.states();
    boolean tiny = states < TINY;
    if (states >= BasinHopping.CHEAP_STATES) {
      return best.error() < CLOSE || objective.sample().hasAbsentWords() ? FEW_MOVES : 0;
    }
    if (best.error() < HOPEFUL
        || objective.sample().hasAbsentWords()
        || (tiny && states > bound + 1)) {
      return Math.min(MOST_MOVES, MOVES_PER_STATE * (states + 1 - bound));
    }
    return tiny ? FEW_MOVES : 0;
  }

  /** Adds states to a model, or replaces its least needed one, or starts afresh, in turn. */
  private Model vary(Candidate best, int move) {
    if (move % KINDS_OF_MOVE == 2 && best.states() < BasinHopping.CHEAP_STATES) {
      return annealing.afresh(best.states() + 1 + random.nextInt(MOST_SPARE_AFRESH), EFFORT_AFRESH);
    }
    boolean replace = move % KINDS_OF_MOVE == 1 && best.states() > 1;
    Model kept = replace ? RemovalCosts.withoutCheapest(objective.compute(), best) : best.model();
    return annealing.reheat(kept, 1 + random.nextInt(MOST_SPARE_REHEATED), EFFORT_REHEATED);
  }

  /** Takes out one state at a time, each the best of a few once polished. */
  private Candidate pruned(Candidate larger, int states) {
    Candidate current = larger;
    while (current.states() > states) {
      boolean cheap = current.states() <= BasinHopping.CHEAP_STATES;
      int count = cheap ? CHEAP_WAYS : 1;
      List<Model> ways = new ArrayList<>(removals(current, count));
      int[] uses = current.paths().uses(current.model());
      ways.addAll(1, TwinStates.fusions(current.model(), uses, FUSIONS, TwinStates.SUGGESTIVE));
      ways.addAll(removals(Regrowth.lean(objective, current.model(), random), count));
      int rounds = cheap ? CHEAP_ROUNDS : PathRegression.ROUNDS_TO_JUDGE;
      double good = current.error() + (cheap ? CHEAP_HARM : EXPENSIVE_HARM);
      current = PathRegression.polish(objective, ways.get(0), rounds);
      for (int i = 1; i < ways.size() && current.error() > good; i++) {
        Candidate other = PathRegression.polish(objective, ways.get(i), rounds);
        current = other.error() < current.error() ? other : current;
      }
    }
    return current;
  }

  private List<Model> removals(Candidate candidate, int count) {
    return RemovalCosts.removals(objective.compute(), candidate.model(), candidate.paths(), count)
        .stream()
        .map(Removal::model)
        .toList();
  }
}
