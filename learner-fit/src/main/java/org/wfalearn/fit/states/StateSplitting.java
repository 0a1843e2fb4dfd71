package org.wfalearn.fit.states;

import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.wfalearn.fit.model.Candidate;
import org.wfalearn.fit.model.Model;
import org.wfalearn.fit.sample.Objective;
import org.wfalearn.fit.weights.ArcRepair;
import org.wfalearn.fit.weights.BlockedArc;
import org.wfalearn.fit.weights.Regrowth;

/**
 * Adds states to a model that is exact on nearly all words, and keeps it so.
 *
 * <p>Annealing often lets one state stand for different states of the system in different contexts.
 * An arc that is right in one context then overshoots in another. A copy of the state can take that
 * arc, and give up the arcs of the other context.
 */
public final class StateSplitting {
  /** The blocked arcs that are tried for each new state. More chooses better, at that cost. */
  private static final int ARCS_TRIED = 3;

  /** An arc that leaves less than this share of the wrong words is taken without trying others. */
  private static final double GOOD_SHARE = 0.5;

  /** With fewer wrong words than this, repair may save the next state. More is tried in vain. */
  private static final int FEW_WRONG = 20;

  private final Objective objective;
  private final SplittableRandom random;

  /** Splits towards an objective. */
  public StateSplitting(Objective objective, SplittableRandom random) {
    this.objective = objective;
    this.random = random;
  }

  /** Adds states, up to {@code most}, for as long as each mends {@code leastGain} words. */
  public Candidate grow(Candidate stuck, int most, int leastGain) {
    Candidate current = stuck;
    while (wrong(current) >= leastGain && current.states() < most) {
      Candidate larger = bestSplit(current.model()).map(this::finish).orElse(current);
      if (wrong(current) - wrong(larger) < leastGain) {
        break;
      }
      current = larger;
    }
    return current;
  }

  private Candidate finish(Regrowth split) {
    return split.wrong() < FEW_WRONG ? ArcRepair.finish(objective, split) : split.candidate();
  }

  private int wrong(Candidate candidate) {
    return Regrowth.wrong(objective, candidate);
  }

  private Optional<Regrowth> bestSplit(Model model) {
    Regrowth whole = new Regrowth(objective, model, random);
    Regrowth best = whole;
    for (int attempt = 0;
        attempt < ARCS_TRIED && best.wrong() > GOOD_SHARE * whole.wrong();
        attempt++) {
      Optional<BlockedArc> blocked = whole.blockedArc();
      for (int end = 0; end < 2 && blocked.isPresent() && best.wrong() > 0; end++) {
        int arc = blocked.get().arc();
        int state = end == 0 ? model.source(arc) : model.target(arc);
        if (state < model.states) {
          boolean loop = model.source(arc) == model.target(arc) && attempt % 2 == 1;
          Regrowth split = split(model, state, blocked.get(), end == 0 || loop, end == 1 || loop);
          best = split.wrong() < best.wrong() ? split : best;
        }
      }
    }
    return best.model().states > model.states ? Optional.of(best) : Optional.empty();
  }

  /** Gives the arc to a copy of a state, as its source, its target or both. */
  private Regrowth split(Model model, int state, BlockedArc blocked, boolean from, boolean to) {
    int copy = model.states;
    Model grown =
        model.select(IntStream.rangeClosed(0, copy).map(i -> i < copy ? i : state).toArray());
    int source = model.source(blocked.arc());
    int target = model.target(blocked.arc());
    int letter = model.letter(blocked.arc());
    int arc =
        letter < model.letters
            ? grown.arc(letter, from ? copy : source, to ? copy : target)
            : to ? grown.initial(copy) : grown.terminal(copy);
    Regrowth regrowth = new Regrowth(objective, grown, random);
    regrowth.force(arc, blocked.value());
    regrowth.buryDoubtful(0);
    regrowth.complete();
    return regrowth;
  }
}
