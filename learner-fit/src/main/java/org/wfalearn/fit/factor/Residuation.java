package org.wfalearn.fit.factor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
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

  /** The prefixes, and suffixes, taken for each state. More shows rarer arcs. */
  private static final int ENDS_PER_STATE = 5;

  /** Some prefixes or suffixes, and the weight of each in each state that it is sure of. */
  private record Ends(List<int[]> words, double[][] weights) {}

  private final Function<List<int[]>, double[]> weigher;
  private final double precision;
  private final Ends prefixes;
  private final Ends suffixes;

  Residuation(
      Function<List<int[]>, double[]> weigher,
      List<int[]> rows,
      List<int[]> columns,
      Block block,
      List<Rectangle> cover) {
    this.weigher = weigher;
    this.precision = block.precision();
    int[] covers = new int[block.weights().length];
    cover.forEach(rectangle -> Arrays.stream(rectangle.cells()).forEach(cell -> covers[cell]++));
    int[][] inRow = new int[cover.size()][block.rows()];
    int[][] inColumn = new int[cover.size()][block.columns()];
    for (int state = 0; state < cover.size(); state++) {
      for (int cell : cover.get(state).cells()) {
        inRow[state][cell / block.columns()] += covers[cell] == 1 ? 1 : 0;
        inColumn[state][cell % block.columns()] += covers[cell] == 1 ? 1 : 0;
      }
    }
    this.prefixes = telling(rows, inRow, cover.stream().map(Rectangle::rows).toList());
    this.suffixes = telling(columns, inColumn, cover.stream().map(Rectangle::columns).toList());
  }

  /** Takes for each state the lines of which it alone covers most. */
  private static Ends telling(List<int[]> lines, int[][] own, List<double[]> weights) {
    int[] chosen =
        Arrays.stream(own)
            .flatMap(
                cells ->
                    IntStream.range(0, lines.size())
                        .boxed()
                        .sorted(Comparator.comparingInt(line -> -cells[line]))
                        .limit(ENDS_PER_STATE))
            .mapToInt(Integer::intValue)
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
