package org.wfalearn.api.run;

import java.util.List;
import org.wfalearn.api.Word;

/**
 * The top left corner of an observation table.
 *
 * @param <W> the type of weights
 * @param prefixCount the rows of the whole table
 * @param suffixCount the columns of the whole table
 * @param prefixes the labels of the first rows
 * @param suffixes the labels of the first columns
 * @param cells the weights, by row and then by column
 */
public record TableExcerpt<W>(
    int prefixCount,
    int suffixCount,
    List<Word> prefixes,
    List<Word> suffixes,
    List<List<W>> cells) {
  /** Whether this is the whole table. */
  public boolean isWhole() {
    return prefixes.size() == prefixCount && suffixes.size() == suffixCount;
  }
}
