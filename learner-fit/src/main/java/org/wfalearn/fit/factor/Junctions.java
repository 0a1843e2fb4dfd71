package org.wfalearn.fit.factor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.wfalearn.fit.compute.Compute;
import org.wfalearn.fit.model.BestPaths;
import org.wfalearn.fit.model.Candidate;
import org.wfalearn.fit.model.Model;
import org.wfalearn.fit.sample.WordDrawing;

/**
 * Adds prefixes and suffixes until a block shows all that a model does on its examples: each arc on
 * either side of the cut, and each state between each two letters. A cover puts what the block does
 * not show in any state's way.
 */
final class Junctions {
  /** The prefixes so far. */
  final List<int[]> prefixes;

  /** The suffixes so far. */
  final List<int[]> suffixes;

  private final Compute compute;
  private final Model model;
  private final BestPaths paths;
  private final BitSet shown = new BitSet();

  /** Takes a model whose needless arcs are buried, and some prefixes and suffixes to start with. */
  Junctions(Compute compute, Candidate lean, List<int[]> prefixes, List<int[]> suffixes) {
    this.compute = compute;
    this.model = lean.model();
    this.paths = lean.paths();
    this.prefixes = new ArrayList<>(prefixes);
    this.suffixes = new ArrayList<>(suffixes);
    note(prefixes, suffixes);
  }

  /** Cuts the shortest examples first, until either side has {@code most} lines. */
  void complete(int most) {
    for (int w : paths.examples.shortestFirst()) {
      int[] word = paths.examples.words()[w];
      for (int cut = 0; cut <= word.length; cut++) {
        if (Math.max(prefixes.size(), suffixes.size()) >= most) {
          return;
        }
        if (!Arrays.stream(traits(paths, w, cut)).allMatch(shown::get)) {
          add(Arrays.copyOf(word, cut), Arrays.copyOfRange(word, cut, word.length));
        }
      }
    }
  }

  private void add(int[] prefix, int[] suffix) {
    if (prefixes.stream().noneMatch(other -> Arrays.equals(other, prefix))) {
      prefixes.add(prefix);
      note(List.of(prefix), suffixes);
    }
    if (suffixes.stream().noneMatch(other -> Arrays.equals(other, suffix))) {
      suffixes.add(suffix);
      note(prefixes, List.of(suffix));
    }
  }

  private void note(List<int[]> starts, List<int[]> ends) {
    List<int[]> words = WordDrawing.product(starts, new int[0], ends);
    BestPaths cells = BestPaths.of(compute, model, words);
    for (int cell = 0; cell < words.size(); cell++) {
      Arrays.stream(traits(cells, cell, starts.get(cell / ends.size()).length)).forEach(shown::set);
    }
  }

  /** Numbers the arc before a cut, the arc after it, and the state between their letters. */
  private int[] traits(BestPaths of, int w, int cut) {
    int in = of.arcs[of.starts[w] + cut];
    int out = of.arcs[of.starts[w] + cut + 1];
    int letters = model.letter(in) * (model.letters + 1) + model.letter(out);
    int arcs = model.values.length;
    return new int[] {in, arcs + out, 2 * arcs + letters * model.states + model.target(in)};
  }
}
