package org.wfalearn.fit.sample;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.wfalearn.fit.model.BestPaths;
import org.wfalearn.fit.model.Candidate;
import org.wfalearn.fit.model.Examples;

/**
 * A few short words that stand for all of an objective's, so that a search can try many models. It
 * starts with some for each arc of an exact model, and takes on those that later models get wrong.
 * The objective must get no new words meanwhile.
 */
public final class WorkingSet {
  /** The words for each arc. More keeps out more false arcs, and slows every move. */
  private static final int WORDS_PER_ARC = 8;

  /** The most wrong words taken on at once. Many of them share one fault. */
  private static final int MOST_ADDED = 200;

  private final Objective whole;
  private final BitSet chosen = new BitSet();

  /** Takes a model that has been measured on all of the objective's words. */
  public WorkingSet(Objective whole, Candidate start) {
    this.whole = whole;
    BestPaths paths = start.paths();
    Examples all = paths.examples;
    // Absent words are counted apart: they keep down arcs that no finite word passes.
    int[][] shown = new int[2][start.model().values.length];
    for (int w : all.shortestFirst()) {
      int[] path = Arrays.copyOfRange(paths.arcs, paths.starts[w], paths.starts[w + 1]);
      int[] counts = shown[all.absent()[w] ? 1 : 0];
      if (Arrays.stream(path).anyMatch(arc -> counts[arc] < WORDS_PER_ARC)) {
        chosen.set(w);
        Arrays.stream(path).distinct().forEach(arc -> counts[arc]++);
      }
    }
  }

  /** Returns the objective for the words that it has now. */
  public Objective objective() {
    return whole.on(whole.examples().select(chosen.stream().toArray()));
  }

  /** Takes on the shortest words that a model gets wrong, of all of the objective's. */
  public void addWrong(Candidate candidate) {
    IntStream wrong =
        Arrays.stream(candidate.paths().misses(whole.precision())).filter(w -> !chosen.get(w));
    Arrays.stream(candidate.paths().examples.shortestFirst(wrong))
        .limit(MOST_ADDED)
        .forEach(chosen::set);
  }
}
