package org.wfalearn.cli.config;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.BooleanUtils;
import org.wfalearn.api.InvalidInputException;
import org.wfalearn.api.Text;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

/**
 * The keys of a configuration file. They come from a command's own options, so the two cannot
 * drift.
 */
public final class OptionKeys {
  /** The key for the target file, which on a command line has no option. */
  public static final String FILE = "file";

  private static final Set<String> NO_KEYS = Set.of("help", "config", "debug");

  private final CommandLine command;
  private final Runnable check;
  private final Map<String, OptionSpec> options = new LinkedHashMap<>();

  /**
   * The keys of a command.
   *
   * @param check throws an {@link InvalidInputException} if what the command just parsed is wrong
   */
  public OptionKeys(CommandLine command, Runnable check) {
    this.command = command;
    this.check = check;
    for (OptionSpec option : command.getCommandSpec().options()) {
      String key = option.longestName().substring(2);
      if (!NO_KEYS.contains(key) && !option.hidden()) {
        options.put(key, option);
      }
    }
  }

  /** These keys and some more. */
  public List<String> namesAnd(String... more) {
    return Stream.concat(options.keySet().stream(), Stream.of(more)).toList();
  }

  /** The settings among a mapping's fields, each checked, by key. */
  public Map<String, Setting> read(Map<String, YamlNode> fields) {
    Map<String, Setting> settings = new LinkedHashMap<>();
    fields.forEach(
        (key, value) -> {
          OptionSpec option = options.get(key);
          if (option != null) {
            settings.put(key, checked(setting(key, option, value), value));
          }
        });
    return settings;
  }

  private static Setting setting(String key, OptionSpec option, YamlNode value) {
    if (key.equals("alphabet") && !value.isText()) {
      Stream<String> symbols =
          value.items().stream().map(item -> item.text().replaceAll("[,\\\\(\\[{]", "\\\\$0"));
      return Setting.of(key, symbols.collect(Collectors.joining(",")));
    }
    if (option.typeInfo().isBoolean()) {
      Boolean flag = BooleanUtils.toBooleanObject(value.text());
      if (flag == null) {
        throw value.error(key + " must be true or false, not " + Text.quote(value.text()));
      }
      return Setting.of(key, flag);
    }
    boolean isPath = option.auxiliaryTypes()[0] == Path.class;
    List<YamlNode> items = option.isMultiValue() ? value.items() : List.of(value);
    return new Setting(
        key,
        items.stream().map(item -> isPath ? item.path().toString() : item.text()).toList(),
        isPath);
  }

  private Setting checked(Setting setting, YamlNode value) {
    try {
      command.parseArgs(setting.arguments().toArray(String[]::new));
      check.run();
    } catch (CommandLine.ParameterException | InvalidInputException e) {
      throw value.error(Text.abbreviate(String.valueOf(e.getMessage()), 300));
    }
    return setting;
  }
}
