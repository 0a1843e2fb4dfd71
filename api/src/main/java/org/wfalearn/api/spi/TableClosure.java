package org.wfalearn.api.spi;

/** What the table must satisfy before a hypothesis is built from it. */
public interface TableClosure extends Plugin {
  /** Grows the table until the condition holds. Its rows must be closed afterwards. */
  <W> void close(Table<W> table);

  /** Whether the columns are closed afterwards too. */
  default boolean closesColumns() {
    return false;
  }
}
