package org.wfalearn.fit.factor;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Stream;
import org.wfalearn.fit.compute.Compute;
import org.wfalearn.fit.model.Candidate;
import org.wfalearn.fit.model.Model;
import org.wfalearn.fit.model.Trellis;
import org.wfalearn.fit.sample.Objective;
import org.wfalearn.fit.sample.WordDrawing;
import org.wfalearn.fit.weights.ArcRepair;
import org.wfalearn.fit.weights.SpareArcs;

/**
 * Gives an exact model new states. It takes the model's weights of some prefixes followed by some
 * suffixes, which costs no queries, and covers that block with as few rectangles as it can. It
 * makes a state of each, and reads the arcs between them off further words.
 *
 * <p>A state can only move together with its arcs from and to all the others. A rectangle depends
 * on no other, so a search among rectangles gets out of mixtures of states. But the block does not
 * show whether the rectangles suit each other's arcs, and for a job shop every second cover does
 * not.
 */
public final class Factoring {
  /** Prefixes, and suffixes, for each state. More rules out more wrong covers, at its square. */
  private static final int AFFIXES_PER_STATE = 20;

  /** The most prefixes, and suffixes. */
  private static final int MOST_AFFIXES = 250;

  /** A model with more states has too few of them each. */
  private static final int MOST_STATES = 32;

  /** The words from which each prefix is chosen. More reaches further extremes. */
  private static final int CHOICE = 25;

  /** The longest prefix. Longer ones reach deeper states, where the model is less sure. */
  private static final int LONGEST_AFFIX = 10;

  /** A cell is a sum of four weights, each of which may be off by the objective's precision. */
  private static final double PRECISIONS_IN_A_TIE = 4;

  private Factoring() {}

  /** Returns a model with fewer states, if the block has a cover that small. It may be inexact. */
  public static Optional<Candidate> smallerThan(
      Objective objective, Candidate exact, SplittableRandom random) {
    Model old = exact.model();
    if (old.states > MOST_STATES || objective.sample().hasAbsentWords()) {
      return Optional.empty();
    }
    Model trimmed = SpareArcs.trim(objective, exact);
    Trellis trellis = new Trellis(objective.compute().kernel(), trimmed, trimmed);
    Function<List<int[]>, double[]> weigher =
        words -> words.stream().mapToDouble(trellis::forward).toArray();
    int affixes = Math.min(MOST_AFFIXES, AFFIXES_PER_STATE * old.states);
    Compute compute = objective.compute();
    WordDrawing drawing = new WordDrawing(old.letters, random);
    List<int[]> choice =
        Stream.generate(() -> drawing.runs(1 + random.nextInt(LONGEST_AFFIX)))
            .limit((long) CHOICE * affixes)
            .toList();
    List<int[]> prefixes = Affixes.spread(compute.kernel(), old, choice, affixes, random);
    List<int[]> suffixes =
        Affixes.spread(compute.kernel(), old.reversed(), choice, affixes, random).stream()
            .map(WordDrawing::reverse)
            .toList();
    double[] weights = weigher.apply(WordDrawing.product(prefixes, new int[0], suffixes));
    if (!areFinite(weights)) {
      return Optional.empty();
    }
    double tie = PRECISIONS_IN_A_TIE * objective.precision();
    Block block = new Block(prefixes.size(), suffixes.size(), weights, tie);
    List<Rectangle> cover = Cover.fewest(compute, block, random);
    if (cover.size() >= old.states) {
      return Optional.empty();
    }
    Model model = new Residuation(weigher, prefixes, suffixes, block, cover).model(old.letters);
    return areFinite(model.values)
        ? Optional.of(ArcRepair.mend(objective, model, random))
        : Optional.empty();
  }

  private static boolean areFinite(double[] weights) {
    return Arrays.stream(weights).allMatch(Double::isFinite);
  }
}
