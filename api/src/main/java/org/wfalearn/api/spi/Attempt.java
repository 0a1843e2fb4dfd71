package org.wfalearn.api.spi;

import java.util.Optional;
import org.wfalearn.api.run.Outcome;

/**
 * One algorithm's work on a run under {@code auto}, which gives the algorithms turns on shared
 * answers until one succeeds. It keeps what it has learned from turn to turn.
 *
 * @param <W> the type of weights
 */
@FunctionalInterface
public interface Attempt<W> {
  /** What the answers so far suggest of an attempt. The better it is, the more words it gets. */
  enum Outlook {
    /** No automaton of the semiring gives these answers, so no other attempt need go on. */
    IMPOSSIBLE,
    /** They are unlike those of the systems that the algorithm learns. */
    POOR,
    /** They do not tell. */
    OPEN,
    /** They are like those of the systems that the algorithm learns. */
    GOOD
  }

  /**
   * Works until it has made about this many more membership queries, and on to the next point at
   * which it can pause. Before it pauses, it offers the run its best model.
   *
   * @return how it ended, or empty if it has paused. After a success it gets another turn if later
   *     answers show its model to be wrong; after a failure it gets none
   */
  Optional<Outcome<W>> takeTurn(long allowance);

  /** The outlook after the last turn. It asks nothing. */
  default Outlook outlook() {
    return Outlook.OPEN;
  }
}
