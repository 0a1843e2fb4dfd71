package org.wfalearn.fit.states;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.wfalearn.fit.factor.Factoring;
import org.wfalearn.fit.model.BestPaths;
import org.wfalearn.fit.model.Candidate;
import org.wfalearn.fit.model.Examples;
import org.wfalearn.fit.model.Model;
import org.wfalearn.fit.sample.Objective;
import org.wfalearn.fit.weights.ArcRepair;
import org.wfalearn.fit.weights.Regrowth;

/**
 * Builds an exact model on the states that {@link Factoring} finds. It mends the model on the
 * objective's words, and then on ever more of the block's that it gets wrong.
 */
public final class Rebuilding {
  /** The most times that wrong words of the block are taken on. More leaves fewer of them. */
  private static final int ROUNDS = 6;

  /** The most words taken on at once. Many of them share one fault. */
  private static final int WORDS_PER_ROUND = 400;

  /** With over one word in this many wrong after repair, another cover is the better bet. */
  private static final int SPLITTABLE_ONE_IN = 30;

  /** The most states that splitting adds to a cover's, for the same reason. */
  private static final int MOST_SPLITS = 4;

  /**
   * A model that is exact on the objective's words.
   *
   * @param lessons the words of the block that it was also made exact on
   * @param misses how many words of the block it gets wrong
   */
  public record Rebuilt(Model model, List<int[]> lessons, int misses) {}

  private final Objective objective;
  private final Factoring factoring;
  private final SplittableRandom random;

  /** Builds on the covers of one block. */
  public Rebuilding(Objective objective, Factoring factoring, SplittableRandom random) {
    this.objective = objective;
    this.factoring = factoring;
    this.random = random;
  }

  /** Returns the last exact model of at most so many states that a factored one leads to. */
  public Optional<Rebuilt> from(Model factored, int mostStates) {
    int most = Math.min(mostStates, factored.states + MOST_SPLITS);
    Examples cells = factoring.cells();
    Examples lessons = cells.select(new int[0]);
    Optional<Rebuilt> last = Optional.empty();
    Model model = factored;
    for (int round = 0; round <= ROUNDS; round++) {
      Objective wider = objective.with(lessons);
      Candidate mended = mend(wider, model, most);
      model = mended.model();
      if (!wider.isExact(mended)) {
        break;
      }
      int[] misses = new BestPaths(objective.compute(), model, cells).misses(objective.precision());
      last = Optional.of(new Rebuilt(model, List.of(lessons.words()), misses.length));
      if (misses.length == 0) {
        break;
      }
      lessons = lessons.plus(cells.select(misses).atMost(WORDS_PER_ROUND, random));
    }
    return last;
  }

  private Candidate mend(Objective wider, Model model, int most) {
    Candidate repaired = ArcRepair.mend(wider, model, random);
    return (long) SPLITTABLE_ONE_IN * Regrowth.wrong(wider, repaired) < wider.examples().size()
        ? new StateSplitting(wider, random).grow(repaired, most, 1)
        : repaired;
  }
}
