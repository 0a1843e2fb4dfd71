package org.wfalearn.cli;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import org.wfalearn.api.InvalidInputException;
import org.wfalearn.api.Numerals;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/**
 * The list of commands. Only the one that is about to run is built, which keeps the start short.
 */
final class Commands {
  private static final List<String> NAMES =
      List.of("learn", "eval", "equiv", "analyze", "convert", "compare", "plugins", "completion");

  private Commands() {}

  private static Object create(String name, Terminal terminal) {
    return switch (name) {
      case "learn" -> new LearnCommand(terminal);
      case "eval" -> new EvalCommand(terminal);
      case "equiv" -> new EquivCommand(terminal);
      case "analyze" -> new AnalyzeCommand(terminal);
      case "convert" -> new ConvertCommand(terminal);
      case "compare" -> new CompareCommand(terminal);
      case "plugins" -> new PluginsCommand(terminal);
      case "completion" -> new CompletionCommand(terminal);
      default -> throw new IllegalArgumentException(name);
    };
  }

  static CommandLine forArguments(Terminal terminal, String... args) {
    return build(terminal, args.length > 0 && NAMES.contains(args[0]) ? List.of(args[0]) : NAMES);
  }

  static CommandLine all(Terminal terminal) {
    return build(terminal, NAMES);
  }

  private static CommandLine build(Terminal terminal, List<String> names) {
    CommandLine line = new CommandLine(new Root());
    for (String name : names) {
      line.addSubcommand(name, create(name, terminal));
    }
    return configure(line).setOut(terminal.out()).setErr(terminal.err());
  }

  /** Sets how arguments are read. */
  static CommandLine configure(CommandLine line) {
    // An argument that starts with @ is a name like any other, not a file of more arguments.
    return line.setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .registerConverter(Duration.class, Durations::parse)
        .registerConverter(Double.class, Commands::number);
  }

  private static Double number(String text) {
    try {
      return Numerals.parseDouble(text);
    } catch (InvalidInputException e) {
      throw new CommandLine.TypeConversionException(e.getMessage());
    }
  }

  @Command(
      name = "wfalearn",
      mixinStandardHelpOptions = true,
      versionProvider = Version.class,
      description = "Learns a weighted automaton from a black box by asking it questions.",
      footer = {
        "%nExamples:",
        "  wfalearn learn examples/paper.json -o model.json",
        "  wfalearn learn --help"
      })
  static final class Root {}

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      String version = Main.class.getPackage().getImplementationVersion();
      return new String[] {"wfalearn " + Objects.requireNonNullElse(version, "(not packaged)")};
    }
  }
}
