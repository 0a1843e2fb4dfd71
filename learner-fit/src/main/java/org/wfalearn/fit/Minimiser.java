package org.wfalearn.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;

/**
 * Looks for an exact model with fewer states than a given exact one. Pruning cannot leave a way of
 * arranging the states that is wasteful as a whole, so small models are also annealed afresh.
 */
final class Minimiser {
  /** Up to this many states, annealing afresh is cheap. */
  private static final int SMALL = 14;

  /** With a state fewer, a mean error above this shows that the state is needed. */
  private static final double HOPEFUL = 0.1;

  /** Below this mean error, mending may make a model exact. */
  private static final double CLOSE = 0.015;

  /** Below this many states, trying is too cheap to think about. */
  private static final int TINY = 9;

  /** Moves without progress to try, for each state above the lower bound, and at most. */
  private static final int MOVES_PER_STATE = 5;

  private static final int MOST_MOVES = 12;
  private static final double OUT_OF_THE_WAY = 6;

  private final Workshop workshop;
  private final Shrinker shrinker;
  private final Mender mender;
  private final SplittableRandom random;

  Minimiser(Workshop workshop, SplittableRandom random) {
    this.workshop = workshop;
    this.shrinker = new Shrinker(workshop);
    this.mender = new Mender(workshop);
    this.random = random;
  }

  Candidate minimise(Candidate exact) {
    int[][] words = exact.paths().examples.atMost(500, random).words();
    int bound = StateBound.of(workshop.machine.kernel(), workshop.trim(exact), words, random);
    Candidate current = exact;
    while (current.states() > bound) {
      Optional<Candidate> smaller = smaller(current, bound);
      if (smaller.isEmpty()) {
        break;
      }
      current = smaller.get();
    }
    return current;
  }

  /** Keeps the best model that has a state fewer, and varies it until it is exact or stays put. */
  private Optional<Candidate> smaller(Candidate exact, int bound) {
    int states = exact.states() - 1;
    Candidate best = pruned(exact, states);
    best = best.error() < CLOSE ? mender.mend(best.model()) : best;
    int move = 0;
    for (int idle = 0; idle < moves(best, bound) && !workshop.isExact(best); move++) {
      Candidate attempt = workshop.polish(vary(best, move), 3);
      if (attempt.error() < Math.max(best.error(), CLOSE)) {
        attempt = pruned(attempt, states);
        attempt = attempt.error() < CLOSE ? mender.mend(attempt.model()) : attempt;
      }
      boolean fits = attempt.states() <= states;
      idle = fits && attempt.error() < best.error() / 2 ? 0 : idle + 1;
      best = fits && (attempt.error() < best.error() || workshop.isExact(attempt)) ? attempt : best;
    }
    return Optional.of(best).filter(workshop::isExact);
  }

  /** Returns how many moves without progress a model deserves. */
  private int moves(Candidate best, int bound) {
    int states = best.states();
    boolean tiny = states < TINY;
    if (states >= SMALL) {
      return best.error() < CLOSE || workshop.hasAbsentWords() ? 2 : 0;
    }
    if (best.error() < HOPEFUL || workshop.hasAbsentWords() || (tiny && states > bound + 1)) {
      return Math.min(MOST_MOVES, MOVES_PER_STATE * (states + 1 - bound));
    }
    return tiny ? 2 : 0;
  }

  /** Adds states to a model, or replaces its least needed one, or starts afresh, in turn. */
  private Model vary(Candidate best, int move) {
    if (move % 3 == 2 && best.states() < SMALL) {
      return workshop.anneal(best.states() + 1 + random.nextInt(3), 1.2);
    }
    boolean replace = move % 3 == 1 && best.states() > 1;
    Model start = replace ? shrinker.removals(best, 1).get(0).model() : best.model();
    return workshop.reheat(start, 1 + random.nextInt(2), 0.7);
  }

  /** Takes out one state at a time, each the best of a few once polished. */
  private Candidate pruned(Candidate start, int states) {
    Candidate current = start;
    while (current.states() > states) {
      int count = current.states() <= SMALL ? 2 : 1;
      List<Model> ways = new ArrayList<>();
      shrinker.removals(current, count).forEach(removal -> ways.add(removal.model()));
      int[] uses = current.paths().uses(current.model());
      ways.addAll(1, Twins.fusions(current.model(), uses, 2, Twins.SUGGESTIVE));
      shrinker.removals(essential(current), count).forEach(removal -> ways.add(removal.model()));
      int rounds = count > 1 ? 4 : 6;
      double good = current.error() + CLOSE / (count > 1 ? 30 : 4);
      current = workshop.polish(ways.get(0), rounds);
      for (int i = 1; i < ways.size() && current.error() > good; i++) {
        Candidate other = workshop.polish(ways.get(i), rounds);
        current = other.error() < current.error() ? other : current;
      }
    }
    return current;
  }

  /** Lowers the arcs that are not needed: they make two copies of one state look different. */
  private Candidate essential(Candidate candidate) {
    Model model = candidate.model().copy();
    Model trimmed = workshop.trim(candidate);
    for (int arc : model.arcs()) {
      model.values[arc] -= trimmed.values[arc] == Model.ABSENT ? OUT_OF_THE_WAY : 0;
    }
    return workshop.measure(model);
  }
}
