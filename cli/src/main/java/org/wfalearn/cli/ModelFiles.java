package org.wfalearn.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.wfalearn.api.Automaton;
import org.wfalearn.api.InvalidInputException;
import org.wfalearn.api.spi.Semiring;
import org.wfalearn.formats.Format;
import org.wfalearn.formats.ModelReader;
import org.wfalearn.formats.ModelWriter;
import org.wfalearn.learner.Plugins;
import picocli.CommandLine.Option;

/** Reads and writes models for a command. */
final class ModelFiles {
  @Option(
      names = "--from",
      paramLabel = "FORMAT",
      description = "Reads json, att or pautomac, whatever the file looks like.")
  private @Nullable String from;

  @Option(
      names = "--symbols",
      paramLabel = "FILE",
      description = "The symbol table of AT&T text, to read or write, instead of MODEL.syms.")
  private @Nullable Path symbols;

  @Option(
      names = "--acceptor",
      description =
          "AT&T arcs have one label; with --acceptor=false, two. Needed only where four columns"
              + " can be read in both ways.")
  private @Nullable Boolean acceptor;

  /** Reads a model in a semiring, or in the file's own. */
  Automaton<?> read(Path file, Plugins plugins, Optional<Semiring<?>> semiring) {
    ModelReader reader = new ModelReader(plugins::semiring);
    if (from != null) {
      reader = reader.withFormat(format("--from", from));
    }
    if (symbols != null) {
      reader = reader.withSymbols(symbols);
    }
    if (acceptor != null) {
      reader = reader.withAcceptor(acceptor);
    }
    return semiring.map(reader::withSemiring).orElse(reader).read(file);
  }

  ModelWriter writer() {
    return symbols == null ? new ModelWriter() : new ModelWriter().withSymbols(symbols);
  }

  static Format format(String flag, String name) {
    try {
      return Format.named(name);
    } catch (InvalidInputException e) {
      throw e.at(flag);
    }
  }
}
