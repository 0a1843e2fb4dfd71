package org.wfalearn.formats;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.wfalearn.api.Alphabet;
import org.wfalearn.api.InvalidInputException;
import org.wfalearn.api.run.SequenceLog;
import org.wfalearn.api.spi.Semiring;
import org.wfalearn.formats.log.LogFormat;
import org.wfalearn.formats.text.FileLimits;
import org.wfalearn.formats.text.TextInput;

/**
 * Reads a log of sequences and their weights: CSV or TSV as spreadsheets save it, or an Abbadingo
 * list. Immutable; each {@code with} method returns a changed copy.
 *
 * <pre>{@code
 * SequenceLog<Double> log = LogReader.DEFAULT.withWeightColumn("cycles").read(file, MaxPlus.INSTANCE);
 * }</pre>
 */
public final class LogReader {
  /**
   * Finds the columns and the symbols itself, and logs its guesses as warnings, by the {@link
   * System.Logger} named {@code org.wfalearn.formats}.
   */
  public static final LogReader DEFAULT =
      new LogReader(
          new LogFormat(Optional.empty(), Optional.empty(), Optional.empty()), HeldNotices.LOG);

  private final LogFormat format;
  private final Consumer<String> notices;

  private LogReader(LogFormat format, Consumer<String> notices) {
    this.format = format;
    this.notices = notices;
  }

  /** Takes the sequences from a column, by its name in any letter case or its number from 1. */
  public LogReader withSequenceColumn(String column) {
    return new LogReader(
        new LogFormat(Optional.of(column), format.weightColumn(), format.alphabet()), notices);
  }

  /** Takes the weights from a column, by its name in any letter case or its number from 1. */
  public LogReader withWeightColumn(String column) {
    return new LogReader(
        new LogFormat(format.sequenceColumn(), Optional.of(column), format.alphabet()), notices);
  }

  /** Reads words of this alphabet, and refuses a row with any other symbol. */
  public LogReader withAlphabet(Alphabet alphabet) {
    return new LogReader(
        new LogFormat(format.sequenceColumn(), format.weightColumn(), Optional.of(alphabet)),
        notices);
  }

  /** Passes one line for each guess about a file to a listener. */
  public LogReader withNotices(Consumer<String> listener) {
    return new LogReader(format, listener);
  }

  /**
   * The rows of a file, in order.
   *
   * @throws InvalidInputException with the file, the cause and, for a bad row, its line
   */
  public <W> SequenceLog<W> read(Path file, Semiring<W> semiring) {
    HeldNotices held = new HeldNotices(file);
    SequenceLog<W> log =
        TextInput.parse(file, FileLimits.FILE_BYTES, text -> format.read(text, semiring, held));
    held.release(notices);
    return log;
  }
}
