package org.wfalearn.formats;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.wfalearn.api.Alphabet;
import org.wfalearn.api.InvalidInputException;
import org.wfalearn.api.Word;

/**
 * Reads word lists. A list has one word a line, with white space between symbols; where all symbols
 * are one character long they may run together. An empty line is the empty word.
 */
public final class WordLists {
  /** The most symbols that a word in a list may have. */
  public static final int MAX_LENGTH = Limits.WORD_LENGTH;

  /** Kept because callers parse many lines over one alphabet. */
  private static volatile WordParser latest = new WordParser(Alphabet.of());

  private WordLists() {}

  /**
   * The words of a file, in order. A PAutomaC list is recognised by its content.
   *
   * @throws InvalidInputException with the file, the line and the cause
   */
  public static List<Word> read(Path file, Alphabet alphabet) {
    return TextFiles.parse(
        file,
        Limits.FILE_BYTES,
        text -> {
          List<String> lines = new ArrayList<>();
          new Lines(text).forEach(lines::add);
          WordParser parser = parserOf(alphabet);
          return PautomacWords.recognises(lines, parser)
              ? PautomacWords.parse(lines, alphabet)
              : parse(lines, parser);
        });
  }

  /**
   * The word on one line.
   *
   * @throws InvalidInputException with the cause, to which the caller adds the place
   */
  public static Word parseLine(String line, Alphabet alphabet) {
    return parserOf(alphabet).parse(line);
  }

  private static List<Word> parse(List<String> lines, WordParser parser) {
    List<Word> words = new ArrayList<>(lines.size());
    for (String line : lines) {
      try {
        words.add(parser.parse(line));
      } catch (InvalidInputException e) {
        throw e.at("line " + (words.size() + 1));
      }
    }
    return Collections.unmodifiableList(words);
  }

  private static WordParser parserOf(Alphabet alphabet) {
    WordParser parser = latest;
    if (!parser.alphabet().equals(alphabet)) {
      parser = new WordParser(alphabet);
      latest = parser;
    }
    return parser;
  }
}
