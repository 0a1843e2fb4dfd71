package org.wfalearn.formats.log;

import java.io.IOException;
import java.io.PushbackReader;
import java.io.Reader;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.wfalearn.api.Alphabet;
import org.wfalearn.api.InvalidInputException;
import org.wfalearn.api.run.SequenceLog;
import org.wfalearn.api.spi.Semiring;
import org.wfalearn.formats.text.FileLimits;
import org.wfalearn.formats.text.TextInput;

/**
 * How to read a log. The text is read once, so it may come from a pipe.
 *
 * @param sequenceColumn the name or number of the sequences' column, if the user gave it
 * @param weightColumn the same for the weights
 * @param alphabet the symbols, if they are not to come from the log
 */
public record LogFormat(
    Optional<String> sequenceColumn, Optional<String> weightColumn, Optional<Alphabet> alphabet) {
  /** The lines from which the layout is told. */
  private static final int FIRST_LINES = 500;

  /** The characters after which fewer lines will do. */
  private static final int FIRST_CHARACTERS = 1 << 20;

  /** The fewest lines, however long. */
  private static final int FEWEST_LINES = 4;

  /**
   * Whether a file starts as a log does, though it may have faults.
   *
   * @throws InvalidInputException if it cannot be read as text
   */
  public static boolean recognises(Path file, Semiring<?> semiring) {
    return TextInput.parse(file, FileLimits.FILE_BYTES, text -> recognises(text, semiring));
  }

  private static boolean recognises(Reader text, Semiring<?> semiring) throws IOException {
    String start = start(text);
    return AbbadingoLog.recognises(start)
        || TableStart.of(start, cell -> WeightCells.couldBeWeight(cell, semiring)).isPresent();
  }

  /** The log in a text. */
  public <W> SequenceLog<W> read(Reader text, Semiring<W> semiring, Consumer<String> notices)
      throws IOException {
    String start = start(text);
    if (start.isBlank()) {
      throw new InvalidInputException("the log is empty");
    }
    PushbackReader whole = new PushbackReader(text, start.length());
    whole.unread(start.toCharArray());
    if (AbbadingoLog.recognises(start)) {
      notices.accept("read as an Abbadingo list, with each word's label as its weight");
      LogCells cells = AbbadingoLog.read(whole);
      return log(
          cells, SequenceCells.spaced(), WeightCells.read(cells, ' ', semiring, notices), semiring);
    }
    Predicate<String> isWeight = cell -> WeightCells.couldBeWeight(cell, semiring);
    TableStart table =
        TableStart.of(start, isWeight)
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        "found no row with a sequence and a weight; a log has them in two columns,"
                            + " parted by a comma, a semicolon or a tab, as in: load drill,12.5"));
    Columns columns = new Columns(table, isWeight);
    Columns.Chosen chosen = columns.choose(sequenceColumn, weightColumn);
    if (columns.hasOthers() && (sequenceColumn.isEmpty() || weightColumn.isEmpty())) {
      notices.accept(
          "read the sequences from column "
              + columns.describe(List.of(chosen.sequence()))
              + " and the weights from column "
              + columns.describe(List.of(chosen.weight())));
    }
    LogCells cells = new LogTable(table, chosen, isWeight).read(whole, notices);
    List<W> weights = WeightCells.read(cells, table.delimiter(), semiring, notices);
    return log(cells, SequenceCells.of(cells.sequences, alphabet, notices), weights, semiring);
  }

  private <W> SequenceLog<W> log(
      LogCells cells, SequenceCells sequences, List<W> weights, Semiring<W> semiring) {
    if (weights.isEmpty()) {
      throw new InvalidInputException("the log has no rows");
    }
    Alphabet symbols = alphabet.orElseGet(() -> sequences.alphabet(cells));
    return new SequenceLog<>(semiring, symbols, sequences.words(cells, symbols), weights);
  }

  /** The first lines, each one whole. */
  private static String start(Reader text) throws IOException {
    StringBuilder start = new StringBuilder();
    int lines = 0;
    int lineStart = 0;
    for (int c = text.read(); c >= 0; c = text.read()) {
      start.append((char) c);
      FileLimits.check(start.length() - lineStart, FileLimits.LINE_LENGTH, "the length of a line");
      if (c == '\n' || c == '\r') {
        lines += start.length() - lineStart > 1 ? 1 : 0;
        lineStart = start.length();
        if (lines >= (start.length() > FIRST_CHARACTERS ? FEWEST_LINES : FIRST_LINES)) {
          break;
        }
      }
    }
    return start.toString();
  }
}
