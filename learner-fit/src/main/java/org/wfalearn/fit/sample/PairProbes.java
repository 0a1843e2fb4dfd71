package org.wfalearn.fit.sample;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.wfalearn.fit.compute.Compute;
import org.wfalearn.fit.model.BestPaths;
import org.wfalearn.fit.model.Candidate;
import org.wfalearn.fit.model.Model;

/**
 * Chooses words on which a model takes two arcs in a row that no example takes in a row. Two false
 * arcs can stand in for two true ones by way of the wrong state. They fit every word on which one
 * follows the other, and overshoot where either meets a true arc of that state.
 */
public final class PairProbes {
  private final Compute compute;
  private final Model model;

  /** For each arc, the letters and targets of those that have followed it. */
  private final Map<Integer, BitSet> followers = new HashMap<>();

  /** Takes a model that has been measured on the answers so far. */
  public PairProbes(Compute compute, Candidate candidate) {
    this.compute = compute;
    this.model = candidate.model();
    for (int w = 0; w < candidate.paths().examples.size(); w++) {
      note(candidate.paths(), w);
    }
  }

  /** Returns up to {@code most} of some words, each with a pair that none before it has. */
  public List<int[]> among(List<int[]> words, int most) {
    BestPaths paths = BestPaths.of(compute, model, words);
    List<int[]> chosen = new ArrayList<>();
    for (int w = 0; w < words.size() && chosen.size() < most; w++) {
      if (note(paths, w)) {
        chosen.add(words.get(w));
      }
    }
    return chosen;
  }

  /** Takes note of the pairs on a path, and says whether any is new. */
  private boolean note(BestPaths paths, int w) {
    boolean fresh = false;
    for (int i = paths.starts[w] + 1; i < paths.starts[w + 1]; i++) {
      BitSet after = followers.computeIfAbsent(paths.arcs[i - 1], arc -> new BitSet());
      int next = model.letter(paths.arcs[i]) * (model.states + 1) + model.target(paths.arcs[i]);
      fresh |= !after.get(next);
      after.set(next);
    }
    return fresh;
  }
}
