package org.wfalearn.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.wfalearn.api.Automaton;
import org.wfalearn.api.spi.Semiring;
import org.wfalearn.formats.ModelReader;
import org.wfalearn.formats.ModelWriter;
import org.wfalearn.learner.Plugins;
import picocli.CommandLine.Option;

/** Reads and writes models for a command. */
final class ModelFiles {
  @Option(names = "--symbols", paramLabel = "FILE", description = "The symbol table of AT&T text.")
  private @Nullable Path symbols;

  /** Reads a model in a semiring, or in the file's own. */
  Automaton<?> read(Path file, Plugins plugins, Optional<Semiring<?>> semiring) {
    ModelReader reader = new ModelReader(plugins::semiring);
    if (symbols != null) {
      reader = reader.withSymbols(symbols);
    }
    return semiring.map(reader::withSemiring).orElse(reader).read(file);
  }

  ModelWriter writer() {
    return symbols == null ? new ModelWriter() : new ModelWriter().withSymbols(symbols);
  }
}
