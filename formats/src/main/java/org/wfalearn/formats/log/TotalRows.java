package org.wfalearn.formats.log;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.wfalearn.api.Text;

/**
 * Finds the totals at the end of a table. Their label, such as "Total", stands in place of the
 * sequence, or first in a row that has none. A label that a measurement has too marks no total.
 */
final class TotalRows {
  private static final Pattern LABEL =
      Pattern.compile("(?i)(?:grand )?(?:totals?|sum|average|mean|median):?");

  /** The labels of the rows without a sequence, by line. */
  private final Map<Long, String> labels = new HashMap<>();

  private final Set<String> besideSequences = new HashSet<>();

  void note(CsvRow row, String sequence) {
    int column = 0;
    while (row.cell(column).isEmpty() && column < row.cells().size()) {
      column++;
    }
    String first = row.cell(column);
    if (!LABEL.matcher(first).matches()) {
      return;
    }
    if (sequence.isEmpty()) {
      labels.put(row.line(), first);
    } else {
      besideSequences.add(first);
    }
  }

  /** Leaves them out, each with a notice. */
  void dropFrom(LogCells cells, Consumer<String> notices) {
    while (cells.size() > 1) {
      long line = cells.line(cells.size() - 1);
      String label = labels.getOrDefault(line, cells.sequences.get(cells.size() - 1));
      boolean isTotal =
          labels.containsKey(line)
              ? !besideSequences.contains(label)
              : LABEL.matcher(label).matches()
                  && cells.sequences.stream().filter(cell -> cell.contains(label)).count() == 1;
      if (!isTotal) {
        return;
      }
      notices.accept("line " + line + ": left out " + Text.quote(label));
      cells.removeLast();
    }
  }
}
