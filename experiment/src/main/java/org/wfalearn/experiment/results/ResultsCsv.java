package org.wfalearn.experiment.results;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.dataformat.csv.CsvFactory;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.wfalearn.experiment.plan.PlannedRun;
import org.wfalearn.formats.AtomicFile;

/** Writes results.csv: one row a run, in the order of the experiment file. */
final class ResultsCsv {
  private static final String SEED = "seed";
  private static final Pattern FORMULA =
      Pattern.compile("[\\s\\p{Z}\\p{Cf}]*[=+\\-@＝＋－＠].*|[\\t\\r].*", Pattern.DOTALL);

  private ResultsCsv() {}

  static void write(List<Row> rows, ResultFolder results) {
    AtomicFile.write(
        results.table(),
        out -> {
          JsonGenerator csv = new CsvFactory().createGenerator(out);
          line(csv, cells(rows.get(0), results).keySet());
          for (Row row : rows) {
            Map<String, String> cells = cells(row, results);
            // A seed may be negative, and is a number all the same.
            cells.replaceAll((column, text) -> column.equals(SEED) ? text : inert(text));
            line(csv, cells.values());
          }
          csv.flush();
        });
  }

  /** The cells of a row by the names of their columns, in the order of the file. */
  static Map<String, String> cells(Row row, ResultFolder results) {
    PlannedRun run = row.run();
    Map<String, String> cells = new LinkedHashMap<>();
    cells.put("target", run.target().name());
    cells.put("group", run.target().group());
    cells.put("learner", run.learner());
    cells.put(SEED, run.seed());
    for (Measure measure : Measure.values()) {
      cells.put(measure.label(), row.result().text(measure));
    }
    cells.put(
        "model",
        row.result().text(Measure.STATES).isEmpty() ? "" : inFolder(results, results.model(run)));
    cells.put(
        "targetFile",
        run.target().random().map(random -> inFolder(results, results.target(random))).orElse(""));
    return cells;
  }

  /**
   * Text that a spreadsheet would take for a formula gets an apostrophe before it; also after a
   * semicolon, tab or line end, where one that splits at those would start a cell.
   */
  static String inert(String text) {
    return (FORMULA.matcher(text).matches() ? "'" + text : text)
        .replaceAll("(?<=[;\\t\\r\\n])(?=[ \"]*[=+\\-@])", "'");
  }

  private static String inFolder(ResultFolder results, Path file) {
    return results.folder().relativize(file).toString();
  }

  private static void line(JsonGenerator csv, Collection<String> cells) throws IOException {
    csv.writeStartArray();
    for (String cell : cells) {
      csv.writeString(cell);
    }
    csv.writeEndArray();
  }
}
