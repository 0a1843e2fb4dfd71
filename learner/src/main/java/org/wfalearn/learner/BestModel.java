package org.wfalearn.learner;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.wfalearn.api.Automaton;
import org.wfalearn.api.run.Score;
import org.wfalearn.oracles.Sample;
import org.wfalearn.oracles.Scoring;

/** The best model so far. A challenger is compared with it on the same, most recent words. */
final class BestModel<W> {
  /** A model, the algorithm that made it, and its score on a sample. */
  record Entry<W>(Automaton<W> model, String algorithm, Score score, Sample<W> sample) {}

  private @Nullable Entry<W> best;

  Optional<Entry<W>> get() {
    return Optional.ofNullable(best);
  }

  /** Keeps the challenger unless the holder beats it: the newer model has seen more. */
  void consider(Entry<W> challenger, Scoring scoring) {
    Entry<W> holder = best;
    Sample<W> sample = challenger.sample();
    if (holder != null && !holder.sample().equals(sample)) {
      holder =
          new Entry<>(
              holder.model(), holder.algorithm(), scoring.score(holder.model(), sample), sample);
    }
    best = holder != null && holder.score().beats(challenger.score()) ? holder : challenger;
  }
}
