package org.wfalearn.formats;

import java.nio.file.Path;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.wfalearn.api.Alphabet;
import org.wfalearn.api.Automaton;
import org.wfalearn.api.InvalidInputException;
import org.wfalearn.api.spi.Semiring;

/**
 * Writes models as {@code wfalearn/1} JSON, AT&amp;T text or Graphviz DOT, whole or not at all. The
 * format follows the extension, and is JSON where that names none. No weight is rounded. Immutable.
 */
public final class ModelWriter {
  private final @Nullable Format format;
  private final @Nullable Path symbols;

  /** A writer that goes by the extension. */
  public ModelWriter() {
    this(null, null);
  }

  private ModelWriter(@Nullable Format format, @Nullable Path symbols) {
    this.format = format;
    this.symbols = symbols;
  }

  /** Writes this format, whatever the extension. */
  public ModelWriter withFormat(Format chosen) {
    return new ModelWriter(chosen, symbols);
  }

  /**
   * Keeps the symbol table of AT&amp;T text in this file. A table that is there already keeps its
   * entries and gains the symbols that it lacks. The default is a new table, under the model's name
   * with {@code .syms} added. Other formats ignore it.
   */
  public ModelWriter withSymbols(Path table) {
    return new ModelWriter(format, table);
  }

  /**
   * Refuses, before the work of making a model, a path that cannot be written or a format that
   * might not hold the model. It changes no file.
   *
   * @throws InvalidInputException with the file and the cause
   */
  public void check(Semiring<?> semiring, Alphabet alphabet, Path file) {
    checkFormat(semiring, alphabet, file);
    if (formatOf(file) == Format.ATT) {
      if (AttWriter.hasFractions(semiring)) {
        throw new InvalidInputException(
            file
                + ": AT&T text cannot hold every "
                + semiring.name()
                + " weight, such as 1/3; write .json, and convert that");
      }
      SymbolFile.plan(file, symbols, alphabet).check();
    }
  }

  /**
   * Writes a model.
   *
   * @throws InvalidInputException with the file and the cause
   */
  public void write(Automaton<?> model, Path file) {
    checkFormat(model.semiring(), model.alphabet(), file);
    Format chosen = formatOf(file);
    if (chosen == Format.ATT) {
      SymbolFile table = SymbolFile.plan(file, symbols, model.alphabet());
      table.check();
      write(file, () -> new AttWriter<>(model, table.epsilon()));
      table.write();
    } else {
      write(
          file, () -> chosen == Format.DOT ? new DotWriter<>(model) : new JsonModelWriter<>(model));
    }
  }

  private static void write(Path file, Supplier<AtomicFile.Content> content) {
    AtomicFile.write(
        file,
        out -> {
          try {
            content.get().writeTo(out);
          } catch (InvalidInputException e) {
            throw e.at(file.toString());
          } catch (OutOfMemoryError e) {
            throw Limits.outOfMemory(file, e);
          }
        });
  }

  private void checkFormat(Semiring<?> semiring, Alphabet alphabet, Path file) {
    AtomicFile.check(file);
    try {
      alphabet.symbols().forEach(Limits::symbol);
      if (formatOf(file) == Format.PAUTOMAC) {
        throw new InvalidInputException("PAutomaC models are only read; write json, att or dot");
      }
      if (formatOf(file) == Format.ATT) {
        AttWriter.check(semiring, alphabet);
      }
    } catch (InvalidInputException e) {
      throw e.at(file.toString());
    }
  }

  private Format formatOf(Path file) {
    return format != null ? format : Format.byExtension(file).orElse(Format.JSON);
  }
}
