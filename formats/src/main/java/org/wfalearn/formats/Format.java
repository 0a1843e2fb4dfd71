package org.wfalearn.formats;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.wfalearn.api.InvalidInputException;
import org.wfalearn.api.Text;

/** The file formats of models. */
public enum Format {
  /** {@code wfalearn/1} JSON; on reading, also the {@code ini}, {@code fin}, {@code trans} form. */
  JSON(".json"),
  /** An acceptor in the AT&amp;T text format of OpenFst. */
  ATT(".att", ".fst.txt"),
  /** A Graphviz drawing. It is only written. */
  DOT(".dot", ".gv"),
  /** A target of the PAutomaC competition. It is only read, and is recognised by its content. */
  PAUTOMAC;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<String> extensions;

  Format(String... extensions) {
    this.extensions = List.of(extensions);
  }

  /**
   * The format of a name, in any letter case.
   *
   * @throws InvalidInputException if there is none
   */
  public static Format named(String name) {
    for (Format format : values()) {
      if (format.name().equalsIgnoreCase(name.strip())) {
        return format;
      }
    }
    throw new InvalidInputException(
        "unknown format " + Text.quote(name) + "; the formats are json, att, dot and pautomac");
  }

  /** The format that a file's extension stands for, in any letter case. */
  public static Optional<Format> byExtension(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    for (Format format : values()) {
      for (String extension : format.extensions) {
        if (name.endsWith(extension)) {
          return Optional.of(format);
        }
      }
    }
    return Optional.empty();
  }
}
