package org.wfalearn.oracles.external.journal;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.wfalearn.api.Alphabet;
import org.wfalearn.api.InvalidInputException;
import org.wfalearn.api.Text;
import org.wfalearn.api.Word;
import org.wfalearn.api.run.BlackBoxException;
import org.wfalearn.api.spi.Semiring;
import org.wfalearn.internal.Sha256;
import org.wfalearn.oracles.AnyNumber;
import org.wfalearn.oracles.external.dispatch.AnswerSource;

/** Every answer of one black box, on disk. docs/black-boxes.md describes the format. */
public final class Journal<W> {
  /** Receives the answers in the order they were kept. */
  interface Visitor<W> {
    /** {@code beforeSettings}: it was there when this run's settings were first used. */
    void visit(Word word, W weight, boolean validation, boolean beforeSettings);
  }

  /**
   * Who asks to use a journal.
   *
   * @param label names the black box, and holds no secret
   * @param identity tells it from others; only its digest is stored
   * @param repeat how often each word is asked
   * @param fingerprint the learner's settings
   * @param reuse whether a journal of another identity or number of repeats will do
   */
  public record Claim(
      String label, String identity, int repeat, String fingerprint, boolean reuse) {}

  private final Path path;
  private final JournalFile file;
  private final Claim claim;
  private final Semiring<W> semiring;
  private final JournalWords words;
  private final String source;
  private final String settings;
  private List<String> newSymbols = List.of();
  private boolean knowsSettings;
  private long horizon;
  private long run;

  private Journal(Path path, JournalFile file, Claim claim, Semiring<W> semiring, Alphabet order) {
    this.path = path;
    this.file = file;
    this.claim = claim;
    this.semiring = semiring;
    this.words = new JournalWords(order);
    this.source = Sha256.hex(claim.repeat() + " " + claim.identity());
    this.settings = Sha256.hex(order.symbols() + claim.fingerprint());
  }

  /** Opens or creates one, or throws {@link InvalidInputException} and leaves the file alone. */
  public static <W> Journal<W> open(
      Path path, Claim claim, Semiring<W> semiring, Alphabet alphabet) {
    NativeSqlite.load();
    try {
      JournalFile file = JournalFile.open(path);
      try {
        Journal<W> journal = new Journal<>(path, file, claim, semiring, alphabet);
        journal.admit(alphabet);
        return journal;
      } catch (SQLException | RuntimeException e) {
        file.close();
        throw e;
      }
    } catch (InvalidInputException e) {
      throw e.at(path.toString());
    } catch (IOException | SQLException e) {
      throw unreadable(path, e);
    }
  }

  private void admit(Alphabet alphabet) throws SQLException {
    if (file.isBlank()) {
      file.create(semiring.name(), alphabet.symbols());
    }
    Alphabet theirs = JournalRows.alphabet(file);
    if (!Set.copyOf(alphabet.symbols()).containsAll(theirs.symbols())) {
      throw new InvalidInputException(
          "the journal belongs to the alphabet "
              + theirs
              + ", not "
              + alphabet
              + "; symbols may be added, but none left out");
    }
    Set<String> old = Set.copyOf(theirs.symbols());
    newSymbols = alphabet.symbols().stream().filter(symbol -> !old.contains(symbol)).toList();
    String name = JournalRows.semiringName(file);
    String any = AnyNumber.INSTANCE.name();
    if (!name.equals(semiring.name()) && !name.equals(any) && !semiring.name().equals(any)) {
      throw new InvalidInputException(
          "the journal belongs to the semiring " + Text.quote(name) + ", not " + semiring.name());
    }
    long last = file.number("SELECT coalesce(max(id), 0) FROM answers");
    if (last == 0) {
      return;
    }
    // A run that never got an answer, as of a mistyped command, does not vouch for its source.
    String vouching = " FROM runs WHERE id >= (SELECT run FROM answers ORDER BY id LIMIT 1)";
    if (!claim.reuse() && !file.texts("SELECT source" + vouching).contains(source)) {
      String label = String.join(", ", file.texts("SELECT DISTINCT label" + vouching));
      throw new InvalidInputException(
          "the journal belongs to another command, URL or --repeat ("
              + Text.abbreviate(label, 200)
              + "); if it is the same system, give --reuse-journal");
    }
    horizon =
        file.number(
            "SELECT coalesce(min(horizon), ?) FROM runs WHERE settings = ?", last, settings);
    knowsSettings = file.number("SELECT count(*) FROM runs WHERE settings = ?", settings) > 0;
  }

  /** Whether an earlier run had this one's settings, so that this one repeats it. */
  public boolean knowsSettings() {
    return knowsSettings;
  }

  void read(Visitor<W> visitor) {
    try {
      JournalRows.forEach(
          file,
          words,
          semiring,
          (id, word, weight, validation) -> visitor.visit(word, weight, validation, id <= horizon));
    } catch (SQLException e) {
      throw unreadable(path, e);
    } catch (InvalidInputException e) {
      throw e.at(path.toString());
    }
  }

  /** Enters this run, once the black box has been seen to agree with the journal. */
  public void beginRun() {
    try {
      file.startWriting();
      for (String symbol : newSymbols) {
        file.execute("INSERT INTO alphabet VALUES (?)", symbol);
      }
      newSymbols = List.of();
      file.execute(
          "INSERT INTO runs (started, label, source, settings, horizon)"
              + " VALUES (strftime('%Y-%m-%dT%H:%M:%SZ'), ?, ?, ?, ?)",
          claim.label() + (claim.repeat() == 1 ? "" : " with --repeat " + claim.repeat()),
          source,
          settings,
          horizon);
      run = file.number("SELECT last_insert_rowid()");
    } catch (SQLException e) {
      throw unwritable(e);
    }
  }

  /** Commits answers to some of these words, with one statement. */
  void append(List<Word> asked, List<AnswerSource.Arrival<W>> answers, boolean validation) {
    Object[] values = new Object[2 * answers.size()];
    for (int i = 0; i < answers.size(); i++) {
      values[2 * i] = words.write(asked.get(answers.get(i).position()));
      values[2 * i + 1] = semiring.format(answers.get(i).weight());
    }
    String row = "(?,?," + (validation ? 1 : 0) + "," + run + ")";
    try {
      file.execute(
          "INSERT INTO answers (word, weight, validation, run) VALUES "
              + String.join(",", Collections.nCopies(answers.size(), row)),
          values);
    } catch (SQLException e) {
      throw unwritable(e);
    }
  }

  /** Moves this run's answers to where no run reads them, and returns their number. */
  public int withdrawRun() {
    try {
      file.execute("BEGIN");
      file.execute(
          "INSERT INTO withdrawn (word, weight, validation, run)"
              + " SELECT word, weight, validation, run FROM answers WHERE run = ? ORDER BY id",
          run);
      file.execute("DELETE FROM answers WHERE run = ?", run);
      int count = (int) file.number("SELECT changes()");
      file.execute("COMMIT");
      return count;
    } catch (SQLException e) {
      throw unwritable(e);
    }
  }

  /** Every answer is committed already, so a failure here loses none. */
  public void close(Consumer<String> notices) {
    try {
      file.close();
    } catch (SQLException e) {
      notices.accept(path + ": the journal was not closed cleanly: " + e.getMessage());
    }
  }

  static InvalidInputException unreadable(Path path, Exception cause) {
    return new InvalidInputException(
        path + ": the journal is damaged or cannot be opened: " + cause.getMessage(), cause);
  }

  /** As a failure of the black box, so that the best model so far is kept. */
  private BlackBoxException unwritable(SQLException cause) {
    return new BlackBoxException(
        path + ": the journal cannot be written: " + cause.getMessage(), cause);
  }
}
