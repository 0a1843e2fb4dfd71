package org.wfalearn.report;

import java.util.stream.Stream;
import org.wfalearn.api.Text;
import org.wfalearn.api.run.TableExcerpt;
import org.wfalearn.report.html.DataTable;
import org.wfalearn.report.html.Html;

/** Shows an observation table, if it is small. */
final class TableSection {
  private TableSection() {}

  static <W> Html of(TableExcerpt<W> table, Notation<W> notation) {
    String size =
        Text.count(table.prefixCount(), "row")
            + " and "
            + Text.count(table.suffixCount(), "column");
    if (!table.isWhole()) {
      return Html.paragraph("With " + size + ", the table is too large to show.");
    }
    DataTable cells =
        new DataTable(
            Stream.concat(Stream.of(Html.EMPTY), table.suffixes().stream().map(Notation::code))
                .toList());
    for (int row = 0; row < table.prefixes().size(); row++) {
      cells.row(
          Stream.concat(
                  Stream.of(Notation.code(table.prefixes().get(row))),
                  table.cells().get(row).stream().map(notation::cell))
              .toList());
    }
    return Html.join(
        Html.note(
            size
                + ". A cell is the black box's weight for the row's word followed by the column's; ε is the empty word."),
        cells.html());
  }
}
