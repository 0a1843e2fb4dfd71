package org.wfalearn.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.wfalearn.api.Automaton;
import org.wfalearn.api.InvalidInputException;
import org.wfalearn.api.Text;
import org.wfalearn.api.run.LearningResult;
import org.wfalearn.api.run.Score;
import org.wfalearn.cli.report.RunReport;
import org.wfalearn.formats.AtomicFile;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code learn --report}. No class of the report is loaded unless it is asked for. */
final class ReportOption {
  private static final Pattern DEFAULT =
      Pattern.compile("(?<=Default: ).+(?=\\.$)|^\\S+(?= \\(default)");
  private static final Set<String> NO_SETTINGS =
      Set.of("--report", "--output", "--json", "--quiet", "--debug", "--semiring", "--alphabet");

  @Option(
      names = "--report",
      paramLabel = "FILE.html",
      description = "Writes a page about the run and its model, which needs no network.")
  private @Nullable Path file;

  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  /** Refuses, before learning, a path that cannot be written or that another argument names. */
  void check() {
    if (file == null) {
      return;
    }
    AtomicFile.check(file);
    for (ArgSpec argument : command.args()) {
      if (!isNamed(argument, "--report")
          && argument.getValue() instanceof Path other
          && isSame(file, other)) {
        throw new InvalidInputException(
            "--report: " + file + " is in use already; give the report a file of its own");
      }
    }
  }

  void write(LearningResult<?> result, Optional<Score> validation) {
    if (file != null) {
      new RunReport<>(target(), result, validation, settings(result.model())).page().write(file);
    }
  }

  private String target() {
    return command.positionalParameters().get(0).getValue() instanceof Path path
        ? String.valueOf(path.getFileName())
        : "a black box";
  }

  /** The arguments as they were typed, and then the defaults as the help states them. */
  private Map<String, String> settings(Automaton<?> model) {
    Map<String, String> settings = new LinkedHashMap<>();
    command
        .positionalParameters()
        .get(0)
        .stringValues()
        .forEach(path -> settings.put("target", path));
    settings.put("--semiring", model.semiring().name());
    settings.put("--alphabet", Text.abbreviate(String.join(", ", model.alphabet().symbols()), 500));
    Map<String, String> defaults = new LinkedHashMap<>();
    for (OptionSpec option : command.options()) {
      String name = option.longestName();
      Matcher stated = DEFAULT.matcher(String.join(" ", option.description()));
      if (NO_SETTINGS.contains(name)) {
        continue;
      }
      if (!option.stringValues().isEmpty()) {
        settings.put(name, shareable(name, String.join(", ", option.stringValues())));
      } else if (stated.find()) {
        defaults.put(name, "default: " + stated.group());
      }
    }
    settings.putAll(defaults);
    return settings;
  }

  /** Reports get passed around, so a header and a URL's password and query are left out. */
  private static String shareable(String option, String value) {
    return option.contains("header")
        ? "(not shown)"
        : value.replaceAll("://[^/\\s]*@", "://").replaceAll("(://[^?\\s]*)\\?\\S*", "$1?...");
  }

  private static boolean isNamed(ArgSpec argument, String name) {
    return argument instanceof OptionSpec option && option.longestName().equals(name);
  }

  private static boolean isSame(Path one, Path other) {
    try {
      return Files.isSameFile(one.toAbsolutePath().normalize(), other.toAbsolutePath().normalize());
    } catch (IOException e) {
      return false; // One of them does not exist yet, and their names differ.
    }
  }
}
