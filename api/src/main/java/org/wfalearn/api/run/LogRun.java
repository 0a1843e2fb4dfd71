package org.wfalearn.api.run;

import org.wfalearn.api.Automaton;
import org.wfalearn.api.spi.LogAlgorithm;

/**
 * All that a {@link LogAlgorithm} sees. The rows that score its model are not here, and no sequence
 * is in two parts. In each part the sequences come in random order, and the rows of one sequence
 * are adjacent. It belongs to the thread that calls the algorithm; only {@link #check} may be
 * called from others. Only wfalearn implements it.
 *
 * @param <W> the type of weights
 */
public interface LogRun<W> extends Checkpoint {
  /** The rows to fit models to. There is at least one. */
  SequenceLog<W> training();

  /** The rows on which to choose among those models. There is at least one. */
  SequenceLog<W> choosing();

  /** The source of all randomness. */
  long seed();

  /** The threads to compute on. The result must not depend on their number. */
  Parallelism parallelism();

  /** What the run may spend. */
  Budget budget();

  /**
   * Proposes a model as the result should the run be stopped. It is kept if it predicts the rows
   * for choosing better than the best so far, and has no more states than the budget allows.
   */
  void offer(Automaton<W> model);

  /** Tells listeners what the algorithm is working on. */
  void report(String activity);
}
