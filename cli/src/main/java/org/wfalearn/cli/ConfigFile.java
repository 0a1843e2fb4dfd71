package org.wfalearn.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.wfalearn.api.InvalidInputException;
import org.wfalearn.cli.config.OptionKeys;
import org.wfalearn.cli.config.Setting;
import org.wfalearn.cli.config.YamlNode;
import picocli.CommandLine;
import picocli.CommandLine.ParseResult;

/** {@code learn --config}: turns a YAML file into the arguments that the command line left open. */
final class ConfigFile {
  static final String OPTION = "--config";

  private static final List<String> TARGETS = List.of(OptionKeys.FILE, "command", "url");

  private ConfigFile() {}

  /** Runs what was parsed, with the settings of its configuration file if it names one. */
  static int execute(Terminal terminal, ParseResult parsed) {
    ParseResult learn = parsed.subcommand();
    if (learn == null || learn.isUsageHelpRequested() || !learn.hasMatchedOption(OPTION)) {
      return new CommandLine.RunLast().execute(parsed);
    }
    List<String> arguments = new ArrayList<>(parsed.originalArgs());
    try {
      arguments.addAll(1, arguments(terminal, learn.matchedOption(OPTION).getValue(), learn));
    } catch (InvalidInputException e) {
      throw new CommandLine.ExecutionException(
          learn.commandSpec().commandLine(), String.valueOf(e.getMessage()), e);
    }
    String[] all = arguments.toArray(String[]::new);
    return new CommandLine.RunLast().execute(Commands.forArguments(terminal, all).parseArgs(all));
  }

  private static List<String> arguments(Terminal terminal, Path file, ParseResult given) {
    LearnCommand probe = new LearnCommand(terminal);
    OptionKeys keys =
        new OptionKeys(Commands.configure(new CommandLine(probe)), probe::checkOptions);
    YamlNode root = YamlNode.read(file);
    Map<String, YamlNode> fields = root.fields(keys.namesAnd(OptionKeys.FILE));
    Map<String, Setting> settings = keys.read(fields);
    Optional.ofNullable(fields.get(OptionKeys.FILE))
        .ifPresent(node -> settings.put(OptionKeys.FILE, Setting.file(node.path())));
    if (given.hasMatchedPositional(0)
        || given.hasMatchedOption("--command")
        || given.hasMatchedOption("--url")) {
      TARGETS.forEach(settings::remove);
    }
    settings
        .keySet()
        .removeIf(
            key ->
                given.hasMatchedOption("--" + key)
                    && !given.matchedOption("--" + key).isMultiValue());
    if (settings.containsKey("command")) {
      settings.put("directory", Setting.of("directory", root.folder().toAbsolutePath()));
    }
    return settings.values().stream().flatMap(setting -> setting.arguments().stream()).toList();
  }
}
