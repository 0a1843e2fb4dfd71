package org.wfalearn.learner.table;

import org.wfalearn.api.spi.Table;
import org.wfalearn.api.spi.TableClosure;

/** The conditions that the paper puts on a table. */
public final class Closures {
  private Closures() {}

  /** Row-closedness: enough to build a hypothesis. */
  public static final class Rows implements TableClosure {
    @Override
    public String name() {
      return "rows";
    }

    @Override
    public String description() {
      return "every next row is a combination of the rows";
    }

    @Override
    public <W> void close(Table<W> table) {
      table.closeRows();
    }
  }

  /** Row- and column-closedness: enough for the hypothesis to agree with the whole table. */
  public static final class RowsAndColumns implements TableClosure {
    @Override
    public String name() {
      return "rows-and-columns";
    }

    @Override
    public String description() {
      return "the same for columns too, which makes every hypothesis faithful";
    }

    @Override
    public <W> void close(Table<W> table) {
      do {
        table.closeRows();
      } while (table.closeColumns());
    }

    @Override
    public boolean closesColumns() {
      return true;
    }
  }
}
