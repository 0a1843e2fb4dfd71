package org.wfalearn.fit.factor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.wfalearn.fit.model.Model;
import org.wfalearn.fit.sample.WordDrawing;
import org.wfalearn.fit.weights.Regrowth;

/**
 * Reads the arcs between the rectangles of a cover off the words prefix-letter-suffix. An arc is at
 * most the least that such a word weighs beyond its prefix in the source and its suffix in the
 * target. It is kept if it explains words that no better arc does, and else buried.
 */
final class Residuation {
  /** The words that an arc must be the first to explain. One may be chance. */
  private static final int LEAST_EXPLAINED = 2;

  /** The cells that only one rectangle covers which make a row its own, for the same reason. */
  private static final int OWN_CELLS = 2;

  /** What a line counts for, once one with the same letter next to the state has been taken. */
  private static final double SAME_LETTER = 0.3;

  /** Some prefixes or suffixes, and the weight of each in each state that it is sure of. */
  private record Ends(List<int[]> words, double[][] weights) {}

  private final Function<List<int[]>, double[]> weigher;
  private final double precision;
  private final int endsPerState;
  private final Ends prefixes;
  private final Ends suffixes;

  Residuation(
      Function<List<int[]>, double[]> weigher,
      Block block,
      List<Rectangle> cover,
      int endsPerState) {
    this.endsPerState = endsPerState;
    this.weigher = weigher;
    this.precision = block.precision();
    Shares shares = new Shares(block, cover);
    this.prefixes =
        telling(
            block.prefixes(),
            shares.inRow,
            cover.stream().map(Rectangle::rows).toList(),
            word -> word[word.length - 1]);
    this.suffixes =
        telling(
            block.suffixes(),
            shares.inColumn,
            cover.stream().map(Rectangle::columns).toList(),
            word -> word[0]);
  }

  /**
   * Takes the empty line, and for each state some of which it alone covers much.
   *
   * @param inner gives the letter of a line that is next to the state
   */
  private Ends telling(
      List<int[]> lines, int[][] own, List<double[]> weights, ToIntFunction<int[]> inner) {
    int[] letters =
        lines.stream().mapToInt(w -> w.length == 0 ? -1 : inner.applyAsInt(w)).toArray();
    int[] chosen =
        IntStream.concat(
                IntStream.of(0), Arrays.stream(own).flatMapToInt(cells -> varied(cells, letters)))
            .distinct()
            .toArray();
    double[][] sure = new double[own.length][];
    for (int state = 0; state < own.length; state++) {
      int[] cells = own[state];
      double[] all = weights.get(state);
      int enough = Math.min(OWN_CELLS, Arrays.stream(cells).max().orElse(0));
      sure[state] =
          Arrays.stream(chosen)
              .mapToDouble(i -> cells[i] >= enough ? all[i] : Model.ABSENT)
              .toArray();
    }
    return new Ends(Arrays.stream(chosen).mapToObj(lines::get).toList(), sure);
  }

  /** A state may stand for a different one of the system's next to each letter, so letters vary. */
  private IntStream varied(int[] cells, int[] letters) {
    double[] merit = Arrays.stream(cells).asDoubleStream().toArray();
    merit[0] = 0;
    IntStream.Builder chosen = IntStream.builder();
    for (int i = 0; i < endsPerState; i++) {
      int best =
          IntStream.range(0, merit.length).reduce(0, (one, l) -> merit[l] > merit[one] ? l : one);
      chosen.add(best);
      merit[best] = 0;
      Arrays.setAll(merit, l -> letters[l] == letters[best] ? SAME_LETTER * merit[l] : merit[l]);
    }
    return chosen.build();
  }

  Model model(int letters) {
    Model model = new Model(letters, prefixes.weights().length);
    Ends nothing = new Ends(List.of(new int[0]), new double[][] {{0}});
    fill(model, model.initial(0), nothing, new int[0], suffixes);
    fill(model, model.terminal(0), prefixes, new int[0], nothing);
    for (int letter = 0; letter < letters; letter++) {
      fill(model, model.matrix(letter), prefixes, new int[] {letter}, suffixes);
    }
    return model;
  }

  /** Fills the matrix, or the vector, that starts at an arc. */
  private void fill(Model model, int first, Ends starts, int[] middle, Ends ends) {
    double[] totals = weigher.apply(WordDrawing.product(starts.words(), middle, ends.words()));
    int width = ends.words().size();
    List<Integer> arcs = new ArrayList<>();
    BitSet[] explained = new BitSet[model.values.length];
    for (int from = 0; from < starts.weights().length; from++) {
      for (int to = 0; to < ends.weights().length; to++) {
        double[] before = starts.weights()[from];
        double[] after = ends.weights()[to];
        double[] excess = new double[totals.length];
        Arrays.setAll(excess, w -> totals[w] - before[w / width] - after[w % width]);
        double least = Arrays.stream(excess).min().orElseThrow();
        int arc = first + from * (middle.length == 0 ? 1 : model.stride) + to;
        model.values[arc] = least;
        explained[arc] = new BitSet();
        IntStream.range(0, totals.length)
            .filter(w -> excess[w] - least <= precision)
            .forEach(explained[arc]::set);
        arcs.add(arc);
      }
    }
    for (int kept = 0; !arcs.isEmpty(); kept++) {
      arcs.sort(Comparator.comparingInt(arc -> explained[arc].cardinality()));
      int best = arcs.remove(arcs.size() - 1);
      boolean needed = kept == 0 || explained[best].cardinality() >= LEAST_EXPLAINED;
      model.values[best] -= needed ? 0 : Regrowth.BURIED;
      arcs.forEach(arc -> explained[arc].andNot(explained[best]));
    }
  }
}
