package org.wfalearn.testkit;

import static org.junit.jupiter.api.Assertions.assertFalse;

import org.junit.jupiter.api.Test;
import org.wfalearn.api.spi.Plugin;
import org.wfalearn.api.spi.Table;
import org.wfalearn.api.spi.TableClosure;

/**
 * A {@link TableClosure} leaves the rows closed, and the columns if it says so.
 *
 * @param <W> the type of weights
 */
public abstract class TableClosureContract<W> extends Contract<W> {
  /** For subclasses. */
  protected TableClosureContract() {
    super(TableClosure.class);
  }

  /** The provider to test. */
  protected abstract TableClosure closure();

  @Override
  final Plugin provider() {
    return closure();
  }

  @Test
  final void closesWhatItPromisesWhileLearning() {
    Trials<W> trials = new Trials<>(draws(), options().refinement("maler-pnueli"));
    trials.assertLearns(trials.learnerWith(TableClosure.class, new Checked(closure())), false);
  }

  private record Checked(TableClosure closure) implements TableClosure {
    @Override
    public String name() {
      return closure.name();
    }

    @Override
    public <V> void close(Table<V> table) {
      closure.close(table);
      assertFalse(table.closeRows(), "the rows were left open");
      assertFalse(closesColumns() && table.closeColumns(), "the columns were left open");
    }

    @Override
    public boolean closesColumns() {
      return closure.closesColumns();
    }
  }
}
