package org.wfalearn.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.wfalearn.fit.Pruner.Removal;

/** Decides how many states a model can lose. */
final class Shrinker {
  /** A mean error that a few stray words make, and that polishing is likely to remove. */
  private static final double SLIGHT = 4e-4;

  /** A mean error that shows that a state was needed. */
  private static final double FATAL = 0.15;

  /** Up to this many states, annealing again is cheap. */
  private static final int SMALL = 12;

  private final Workshop workshop;

  Shrinker(Workshop workshop) {
    this.workshop = workshop;
  }

  /** Removes the states whose loss a little polishing makes up for, down to {@code fewest}. */
  Candidate tidy(Candidate start, int fewest) {
    Candidate current = start;
    double least = start.error();
    while (current.states() > fewest) {
      least = Math.min(least, current.error());
      double allowed = 1.2 * least + SLIGHT;
      List<Model> chain = chain(current.model(), Math.max(SLIGHT, least / 4), fewest);
      Optional<Candidate> smaller = Optional.empty();
      // Polishing costs most, so try the whole chain first, and then ever less of it.
      for (int kept = chain.size(); kept > 0 && smaller.isEmpty(); kept = kept * 2 / 3) {
        Candidate attempt = recover(chain.get(kept - 1), allowed);
        smaller = Optional.of(attempt).filter(candidate -> candidate.error() <= allowed);
      }
      if (smaller.isEmpty()) {
        break;
      }
      current = smaller.get();
    }
    return current;
  }

  /** Fuses the plain twins of a large model. That does harm at first, which annealing undoes. */
  Model fuseTwins(Candidate start) {
    Candidate current = start;
    for (int fused = 0; fused < 3 && current.states() > SMALL; fused++) {
      int[] uses = current.paths().uses(current.model());
      List<Model> fusions = Twins.fusions(current.model(), uses, 1, Twins.CONVINCING);
      if (fusions.isEmpty()) {
        break;
      }
      current = workshop.polish(fusions.get(0), 2);
    }
    return current.model();
  }

  /** Removes one state after another without polishing. All but the first must seem harmless. */
  private List<Model> chain(Model start, double harmless, int fewest) {
    Examples some = workshop.someExamples();
    List<Model> chain = new ArrayList<>();
    Model model = start;
    while (model.states > fewest) {
      BestPaths paths = new BestPaths(workshop.machine, model, some);
      Removal removal = Pruner.removals(workshop.machine, model, paths, 1).get(0);
      if (removal.damage() > (chain.isEmpty() ? FATAL : harmless)) {
        break;
      }
      model = removal.model();
      chain.add(model);
      if (removal.damage() > harmless) {
        break;
      }
    }
    return chain;
  }

  /** Polishes in short spells, while the error is on course to fall to {@code allowed}. */
  private Candidate recover(Model model, double allowed) {
    Candidate current = workshop.measure(model);
    for (int spell = 0; spell < 4 && current.error() > allowed; spell++) {
      double excess = current.error() - allowed;
      current = workshop.polish(current.model(), 3);
      if (current.error() - allowed > excess / 2) {
        break;
      }
    }
    return current;
  }

  /** Removes states from an approximate model while it stays good. */
  Candidate within(Candidate start, Predicate<Candidate> good) {
    Candidate current = start;
    while (current.states() > 1) {
      Candidate smaller = workshop.settle(removals(current, 1).get(0).model());
      if (!good.test(smaller)) {
        smaller = workshop.settle(workshop.reheat(smaller.model(), 0, 1));
      }
      if (!good.test(smaller)) {
        break;
      }
      current = smaller;
    }
    return current;
  }

  /** Removes states until {@code states} are left, and makes the best of those. */
  Candidate force(Candidate start, int states) {
    Candidate best = cut(start.model(), states);
    for (int move = 0; move < (states <= SMALL ? 6 : 2); move++) {
      Model varied =
          move % 3 == 2
              ? workshop.anneal(states + 1, 1)
              : workshop.reheat(best.model(), move % 3, 1);
      Candidate attempt = cut(varied, states);
      best = attempt.rmse() < best.rmse() ? attempt : best;
    }
    Candidate shaken = workshop.settle(workshop.shake(best, 1));
    return shaken.rmse() < best.rmse() ? shaken : best;
  }

  private Candidate cut(Model model, int states) {
    Candidate current = workshop.settle(model);
    while (current.states() > states) {
      current = workshop.settle(removals(current, 1).get(0).model());
    }
    return current;
  }

  List<Removal> removals(Candidate candidate, int count) {
    return Pruner.removals(workshop.machine, candidate.model(), candidate.paths(), count);
  }
}
