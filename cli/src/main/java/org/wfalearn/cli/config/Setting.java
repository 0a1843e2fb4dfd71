package org.wfalearn.cli.config;

import java.nio.file.Path;
import java.util.List;

/**
 * An option of {@code learn}, as a file gave it.
 *
 * @param key the option's long name without its dashes, or {@value OptionKeys#FILE}
 * @param values its values as on a command line, with paths resolved
 * @param isPath whether they name files
 */
public record Setting(String key, List<String> values, boolean isPath) {
  /** A setting of one value that is no path. */
  public static Setting of(String key, Object value) {
    return new Setting(key, List.of(value.toString()), false);
  }

  /** The target file. */
  public static Setting file(Path path) {
    return new Setting(OptionKeys.FILE, List.of(path.toString()), true);
  }

  /** The same on a command line. */
  public List<String> arguments() {
    if (key.equals(OptionKeys.FILE)) {
      return values.stream().map(path -> path.startsWith("-") ? "./" + path : path).toList();
    }
    return values.stream().map(value -> "--" + key + "=" + value).toList();
  }
}
