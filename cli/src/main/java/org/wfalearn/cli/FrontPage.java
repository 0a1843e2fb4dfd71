package org.wfalearn.cli;

import java.util.Objects;
import java.util.OptionalInt;
import org.wfalearn.cli.terminal.ExitCodes;
import org.wfalearn.cli.terminal.Terminal;

/** What wfalearn says of itself. It is plain text, since building every command takes a while. */
final class FrontPage {
  private static final String HELP =
      """
      Usage: wfalearn COMMAND [OPTIONS]
      Learns a weighted automaton from a black box by asking it questions.

      Commands:
        learn       Learns a model of a file, a program, a service or a log.
        check       Tests whether a system still behaves like a model.
        eval        Prints a model's weight for each word.
        equiv       Says whether two models are equal, or where they differ.
        analyze     Finds a model's growth rate, extreme words and best paths.
        convert     Writes a model in another format.
        compare     Runs a grid of targets, learners and seeds from a YAML file.
        plugins     Lists the semirings, solvers, algorithms and policies.
        completion  Prints a completion script for bash and zsh.

      Options:
        -h, --help     Shows this help, or after a command, that command's.
        -V, --version  Shows the version.

      Examples:
        wfalearn learn examples/paper.json -o model.json
        wfalearn analyze model.json
        wfalearn learn --help
      """;

  private FrontPage() {}

  /** Answers a command line that names no command. Returns its exit code, if it is such a one. */
  static OptionalInt answer(Terminal terminal, String... args) {
    if (args.length == 0) {
      terminal.err().print(HELP);
      return OptionalInt.of(ExitCodes.BAD_INPUT);
    }
    switch (args[0]) {
      case "-h", "--help", "help" -> terminal.out().print(HELP);
      case "-V", "--version" -> {
        String version = FrontPage.class.getPackage().getImplementationVersion();
        terminal.out().println("wfalearn " + Objects.requireNonNullElse(version, "(not packaged)"));
      }
      default -> {
        return OptionalInt.empty();
      }
    }
    return OptionalInt.of(ExitCodes.OK);
  }
}
