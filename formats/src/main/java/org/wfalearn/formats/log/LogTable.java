package org.wfalearn.formats.log;

import java.io.IOException;
import java.io.Reader;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.wfalearn.api.InvalidInputException;
import org.wfalearn.api.Text;

/** Tells a table's measurements from its title, header, comments and totals. */
final class LogTable {
  /** What stands for a measurement that failed, and never for a column. */
  private static final Pattern FAILED =
      Pattern.compile("(?i)#\\w+[!?]|#?n/?a|nan|null|none|error|failed|timeout|[-?]+|\\W?\\d.*");

  /** Rows such as "Year,2024" that may stand above a header. */
  private static final int NUMBERS_IN_TITLE = 3;

  private final TableStart start;
  private final Columns.Chosen columns;
  private final Predicate<String> isWeight;
  private final Optional<CsvRow> header;

  LogTable(TableStart start, Columns.Chosen columns, Predicate<String> isWeight) {
    this.start = start;
    this.columns = columns;
    this.isWeight = isWeight;
    this.header = findHeader();
  }

  /**
   * The row above the measurements that names their columns. A row whose symbols are all on later
   * rows is a measurement whatever its weight, so that a bad one is not taken for a header.
   */
  private Optional<CsvRow> findHeader() {
    Optional<CsvRow> found = Optional.empty();
    int numbers = 0;
    for (CsvRow row : start.rows().stream().limit(Columns.HEADER_ROWS).toList()) {
      String weight = row.cell(columns.weight());
      numbers += isWeight.test(weight) ? 1 : 0;
      if (isFamiliar(row) || numbers > NUMBERS_IN_TITLE) {
        break;
      }
      if (!isWeight.test(weight)
          && !weight.isEmpty()
          && !row.cell(columns.sequence()).isEmpty()
          && !FAILED.matcher(weight).matches()) {
        found = Optional.of(row);
      }
    }
    return found;
  }

  private boolean isFamiliar(CsvRow row) {
    List<String> own = SequenceCells.pieces(row.cell(columns.sequence()));
    Set<String> later =
        start.body().stream()
            .filter(other -> other.line() > row.line())
            .flatMap(other -> SequenceCells.pieces(other.cell(columns.sequence())).stream())
            .collect(Collectors.toSet());
    return !own.isEmpty() && later.containsAll(own);
  }

  /** The measurements of the whole text. */
  LogCells read(Reader text, Consumer<String> notices) throws IOException {
    long first = header.map(row -> row.line() + 1).orElseGet(this::lineAfterTitle);
    long title = header.map(CsvRow::line).orElse(first);
    if (start.rows().get(0).line() < title) {
      notices.accept("took what is above line " + title + " for a title");
    }
    int width = header.map(row -> row.cells().size()).orElse(start.usualCells());
    LogCells cells = new LogCells();
    TotalRows totals = new TotalRows();
    CsvRow.forEach(
        text,
        start.delimiter(),
        row -> {
          if (row.line() >= first && !isComment(row) && !repeatsHeader(row)) {
            check(row, width);
            totals.note(row, row.cell(columns.sequence()));
            cells.add(row.line(), row.cell(columns.sequence()), row.cell(columns.weight()));
          }
        });
    totals.dropFrom(cells, notices);
    return cells;
  }

  private long lineAfterTitle() {
    return start.rows().stream()
        .filter(
            row ->
                (row.cells().size() > 1 && !row.cell(columns.weight()).isEmpty())
                    || isFamiliar(row))
        .mapToLong(CsvRow::line)
        .findFirst()
        .orElse(1);
  }

  private boolean isComment(CsvRow row) {
    return row.cell(0).startsWith("#") && !isWeight.test(row.cell(columns.weight()));
  }

  /** As where files were joined. */
  private boolean repeatsHeader(CsvRow row) {
    return header.isPresent() && header.get().cells().equals(row.cells());
  }

  private void check(CsvRow row, int width) {
    String fault = "";
    if (row.width() > width) {
      fault =
          "the row has "
              + Text.count(row.width(), "cell")
              + " where the table has "
              + width
              + "; a cell with "
              + Text.quote(String.valueOf(start.delimiter()))
              + " in it needs double quotes around it";
    } else if (row.cell(columns.weight()).isEmpty()) {
      fault = "the row has no weight in column " + (columns.weight() + 1);
    } else if (row.cells().size() <= columns.sequence()) {
      fault = "the row ends before its sequence in column " + (columns.sequence() + 1);
    }
    if (!fault.isEmpty()) {
      throw new InvalidInputException("line " + row.line() + ": " + fault);
    }
  }
}
