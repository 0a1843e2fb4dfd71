package org.wfalearn.formats;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.wfalearn.api.Alphabet;
import org.wfalearn.api.Automaton;
import org.wfalearn.api.InvalidInputException;
import org.wfalearn.api.spi.ModelFormat;
import org.wfalearn.api.spi.Semiring;
import org.wfalearn.formats.att.AttFormat;
import org.wfalearn.formats.providers.BuiltInFormats;
import org.wfalearn.formats.text.FileLimits;
import org.wfalearn.formats.text.Printable;
import org.wfalearn.formats.text.TextOutput;

/**
 * Writes models as {@code wfalearn/1} JSON, AT&amp;T text, Graphviz DOT or a plugin's {@link
 * ModelFormat}, whole or not at all. The format follows the extension, and is JSON where that names
 * none. No weight is rounded. Immutable.
 */
public final class ModelWriter {
  private final @Nullable ModelFormat format;
  private final KnownFormats formats;
  private final AttFormat att;

  /** A writer that goes by the extension. */
  public ModelWriter() {
    this(null, KnownFormats.DISCOVERED, new AttFormat(null, null, null));
  }

  private ModelWriter(@Nullable ModelFormat format, KnownFormats formats, AttFormat att) {
    this.format = format;
    this.formats = formats;
    this.att = att;
  }

  /** Writes this format, whatever the extension. */
  public ModelWriter withFormat(Format chosen) {
    return withProvider(chosen.provider);
  }

  /**
   * Writes a plugin's format, whatever the extension. One that is only read is refused by {@link
   * #write}.
   */
  public ModelWriter withProvider(ModelFormat chosen) {
    return new ModelWriter(chosen, formats, att);
  }

  /** Chooses among these formats and the built-in ones, instead of those on the class path. */
  public ModelWriter among(List<? extends ModelFormat> known) {
    return new ModelWriter(format, KnownFormats.of(known), att);
  }

  /**
   * Keeps the symbol table of AT&amp;T text in this file. A table that is there already keeps its
   * entries and gains the symbols that it lacks. The default is a new table, under the model's name
   * with {@code .syms} added. Other formats ignore it.
   */
  public ModelWriter withSymbols(Path table) {
    return new ModelWriter(format, formats, new AttFormat(table, att.acceptor(), null));
  }

  /**
   * Says whether the arcs of AT&amp;T text get one label, which is the default, or two. With two,
   * the start is state 0 and the empty word is <code>&#64;0&#64;</code>, as HFST and foma need.
   */
  public ModelWriter withAcceptor(boolean oneLabel) {
    return new ModelWriter(format, formats, new AttFormat(att.symbols(), oneLabel, null));
  }

  /**
   * Refuses, before the work of making a model, a path that cannot be written or a format that
   * might not hold the model. It changes no file.
   *
   * @throws InvalidInputException with the file and the cause
   */
  public void check(Semiring<?> semiring, Alphabet alphabet, Path file) {
    if (checkedFormat(semiring, alphabet, file) instanceof BuiltInFormats.Att) {
      att.check(semiring, alphabet, file);
    }
  }

  /**
   * Writes a model.
   *
   * @throws InvalidInputException with the file and the cause
   */
  public void write(Automaton<?> model, Path file) {
    ModelFormat.Writing chosen = checkedFormat(model.semiring(), model.alphabet(), file);
    if (chosen instanceof BuiltInFormats.Att) {
      // Its symbol table is a second file.
      att.write(model, file);
      return;
    }
    Printable content =
        out -> {
          try {
            chosen.write(model, out);
          } catch (IllegalArgumentException e) {
            throw KnownFormats.refusal(e);
          }
        };
    TextOutput.writeOrRefuse(file, () -> content);
  }

  private ModelFormat.Writing checkedFormat(Semiring<?> semiring, Alphabet alphabet, Path file) {
    TextOutput.check(file);
    try {
      alphabet.symbols().forEach(FileLimits::symbol);
      ModelFormat chosen =
          format != null ? format : formats.byExtension(file).orElse(Format.JSON.provider);
      if (!(chosen instanceof ModelFormat.Writing writing)) {
        String name = chosen instanceof BuiltInFormats.Pautomac ? "PAutomaC" : chosen.name();
        throw new InvalidInputException(name + " models are only read; write json, att or dot");
      }
      Optional<String> refusal = chosen.refusal(semiring);
      if (refusal.isPresent()) {
        throw new InvalidInputException(refusal.get());
      }
      return writing;
    } catch (InvalidInputException e) {
      throw e.at(file.toString());
    }
  }
}
