package org.wfalearn.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.wfalearn.api.spi.Semiring;
import org.wfalearn.learner.Plugins;
import picocli.CommandLine.Option;

/** The options of every command. */
final class CommonOptions {
  @Option(
      names = "--semiring",
      paramLabel = "NAME",
      description = "The semiring of the model. Default: the file's, else max-plus.")
  private @Nullable String semiring;

  @Option(
      names = "--plugin",
      paramLabel = "JAR",
      description = "Adds the plugins in a jar. Repeatable.")
  private List<Path> jars = new ArrayList<>();

  /** Read from the arguments by {@link Main}, which also sees failures outside any command. */
  @Option(names = "--debug", description = "Shows the stack trace of a failure.")
  boolean debug;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Shows this help.")
  boolean help;

  private @Nullable Plugins plugins;

  Plugins plugins() {
    if (plugins == null) {
      plugins = Plugins.discover(PluginJars.load(jars));
    }
    return plugins;
  }

  List<Path> jars() {
    return jars;
  }

  Optional<String> semiringName() {
    return Optional.ofNullable(semiring);
  }

  Optional<Semiring<?>> semiring() {
    return semiringName().map(name -> plugins().semiring(name));
  }
}
