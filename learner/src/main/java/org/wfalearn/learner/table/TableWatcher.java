package org.wfalearn.learner.table;

import org.wfalearn.api.run.TableExcerpt;

/**
 * Is told about the table, for progress and reports.
 *
 * @param <W> the type of weights
 */
public interface TableWatcher<W> {
  /** The table's size now. Any thread may call it. */
  void sized(int prefixes, int suffixes);

  /** The table as it was left. */
  void finished(TableExcerpt<W> table);
}
