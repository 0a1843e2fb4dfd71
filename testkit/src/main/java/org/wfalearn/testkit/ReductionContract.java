package org.wfalearn.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.wfalearn.api.Automaton;
import org.wfalearn.api.run.Checkpoint;
import org.wfalearn.api.spi.Plugin;
import org.wfalearn.api.spi.Reduction;
import org.wfalearn.api.spi.Table;
import org.wfalearn.learner.LearningOptions;

/**
 * A {@link Reduction} keeps a hypothesis's weights, adds no states, and leaves the table alone.
 *
 * @param <W> the type of weights
 */
public abstract class ReductionContract<W> extends Contract<W> {
  private static final int CHECKED_LENGTH = 5;

  /** For subclasses. */
  protected ReductionContract() {
    super(Reduction.class);
  }

  /** The provider to test. */
  protected abstract Reduction reduction();

  @Override
  final Plugin provider() {
    return reduction();
  }

  @Test
  final void keepsWeightsWhenColumnsAreClosed() {
    learnChecked(options());
  }

  @Test
  final void keepsWeightsWithOpenColumnsUnlessItNeedsThemClosed() {
    if (!reduction().needsClosedColumns()) {
      learnChecked(options().closure("rows").refinement("maler-pnueli"));
    }
  }

  private void learnChecked(LearningOptions options) {
    Trials<W> trials = new Trials<>(draws(), options);
    trials.assertLearns(trials.learnerWith(Reduction.class, new Checked()), false);
  }

  private final class Checked implements Reduction {
    @Override
    public String name() {
      return reduction().name();
    }

    @Override
    public <V> Automaton<V> reduce(Automaton<V> hypothesis, Table<V> table, Checkpoint checkpoint) {
      int labels = table.prefixes().size() + table.suffixes().size();
      Automaton<V> reduced = reduction().reduce(hypothesis, table, checkpoint);
      assertEquals(labels, table.prefixes().size() + table.suffixes().size(), "the table's size");
      assertTrue(reduced.states() <= hypothesis.states(), "the reduction added states");
      assertEquals(
          Optional.empty(),
          draws()
              .difference(
                  hypothesis.as(semiring()).orElseThrow(),
                  reduced.as(semiring()).orElseThrow(),
                  CHECKED_LENGTH),
          "a word whose weight the reduction changed");
      return reduced;
    }
  }
}
