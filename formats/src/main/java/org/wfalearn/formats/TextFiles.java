package org.wfalearn.formats;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.wfalearn.api.InvalidInputException;

/**
 * Reads text as people save it: UTF-8 or UTF-16, with or without a byte-order mark, whatever the
 * default charset. A file may be a pipe. Bytes that are not valid text are refused, never guessed
 * at: every fault is an {@link InvalidInputException} that names the file and the line.
 */
public final class TextFiles {
  private TextFiles() {}

  /** The whole text of a file of at most {@code maxBytes} bytes, without a byte-order mark. */
  public static String read(Path file, long maxBytes) {
    return parse(
        file,
        maxBytes,
        text -> {
          StringWriter all = new StringWriter();
          text.transferTo(all);
          return all.toString();
        });
  }

  /**
   * Passes on each line of a stream as soon as it is complete, so the stream may be one side of a
   * dialogue. The action's {@link InvalidInputException} gains the name and the line's number.
   *
   * @param in the stream, which is left open
   * @param name what messages call it, such as "standard input"
   * @param action takes a line without its end
   */
  public static void forEachLine(InputStream in, String name, Consumer<String> action) {
    try {
      new Lines(new DecodingReader(in, Long.MAX_VALUE)).forEach(action);
    } catch (InvalidInputException e) {
      throw e.at(name);
    } catch (IOException e) {
      throw new InvalidInputException(name + ": " + FileFaults.describe(e), e);
    }
  }

  /** Runs a parser on a file's text, and puts the file's name on whatever goes wrong. */
  static <T> T parse(Path file, long maxBytes, Parser<T> parser) {
    try {
      if (Files.isDirectory(file)) {
        throw new InvalidInputException("this is a folder, not a file");
      }
      if (Files.isRegularFile(file) && Files.size(file) > maxBytes) {
        throw DecodingReader.tooLarge(maxBytes);
      }
      try (DecodingReader text = new DecodingReader(Files.newInputStream(file), maxBytes)) {
        return parser.parse(text);
      }
    } catch (InvalidInputException e) {
      throw e.at(file.toString());
    } catch (IOException e) {
      throw new InvalidInputException(file + ": " + FileFaults.describe(e), e);
    } catch (OutOfMemoryError e) {
      throw Limits.outOfMemory(file, e);
    }
  }

  interface Parser<T> {
    T parse(DecodingReader text) throws IOException;
  }
}
