package org.wfalearn.cli;

import com.fasterxml.jackson.dataformat.csv.CsvMapper;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Reads a comparison's results.csv. */
final class Csv {
  private Csv() {}

  static List<Map<String, String>> rows(Path folder) throws IOException {
    return new CsvMapper()
        .readerForMapOf(String.class)
        .with(CsvSchema.emptySchema().withHeader())
        .<Map<String, String>>readValues(folder.resolve("results.csv").toFile())
        .readAll();
  }

  static List<String> column(Path folder, String name) throws IOException {
    return rows(folder).stream().map(row -> row.get(name)).toList();
  }
}
