package org.wfalearn.api.spi;

import java.util.List;
import org.wfalearn.api.Word;
import org.wfalearn.api.algebra.Weights;
import org.wfalearn.api.run.LearningStopped;
import org.wfalearn.api.run.Parallelism;

/**
 * The observation table: the black box's weight for each prefix followed by each suffix. Prefixes
 * stay prefix-closed, and suffixes stay suffix-closed unless one is {@linkplain #addSuffixAlone
 * added alone}. Both start with the empty word. Any method may throw {@link LearningStopped} when
 * the budget runs out; let it pass.
 *
 * @param <W> the type of weights
 */
public interface Table<W> {
  /** The labels of the rows, in the order they were added. */
  List<Word> prefixes();

  /** The labels of the columns, in the order they were added. */
  List<Word> suffixes();

  /** The row of the prefix at an index, with one entry for each suffix. */
  Weights<W> row(int prefix);

  /** Adds a prefix and all its prefixes. Returns whether any was new. */
  boolean addPrefix(Word prefix);

  /** Adds a suffix and all its suffixes. Returns whether any was new. */
  boolean addSuffix(Word suffix);

  /**
   * Adds a suffix without its own suffixes, which takes one column. Returns whether it was new. A
   * hypothesis need not agree with the cells of such a column, even when the columns are closed.
   */
  default boolean addSuffixAlone(Word suffix) {
    return addSuffix(suffix);
  }

  /**
   * Adds prefixes until the row of every prefix followed by a symbol is a combination of the rows.
   * Returns whether any was added.
   */
  boolean closeRows();

  /**
   * Adds suffixes until the column of every symbol followed by a suffix is a combination of the
   * columns. Returns whether any was added.
   */
  boolean closeColumns();

  /** Asks the black box about any word, without changing the table. */
  W weightOf(Word word);

  /** A solver for rows with no generators, of the kind and slack that the table uses now. */
  Solver<W> newRowSolver();

  /** The threads that a closure or reduction may compute on. The table itself belongs to one. */
  default Parallelism parallelism() {
    return Parallelism.NONE;
  }
}
