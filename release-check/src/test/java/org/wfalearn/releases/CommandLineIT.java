package org.wfalearn.releases;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.io.TempDir;
import org.wfalearn.api.testing.Launch;
import org.wfalearn.cli.InThisJvm;

/** The commands, flags, names and JSON keys that a release showed are still there. */
class CommandLineIT {
  /** The start of an option's line in a help text, such as {@code -o, --output=FILE}. */
  private static final Pattern OPTION = Pattern.compile("(?m)^ {2,6}(?:(-\\w), )?(--[\\w-]+=?)");

  private static final Pattern HEADING = Pattern.compile("\\S.*\\((--[\\w-]+)\\)");

  @TempDir Path folder;

  private static void expectKept(Set<String> before, Set<String> now, String where) {
    assertFalse(before.isEmpty(), where);
    Set<String> lost = new TreeSet<>(before);
    lost.removeAll(now);
    assertEquals(Set.of(), lost, "lost from " + where);
  }

  @EachRelease
  void commandsAndFlagsRemain(Release release) throws Exception {
    expectKept(
        flags(Files.readString(release.written("help.txt"))),
        flags(InThisJvm.run("--help").expectExit(0).out()),
        "--help");
    for (Path help : Release.files(release.written("help"), ".txt")) {
      String command = help.getFileName().toString().replace(".txt", "");
      expectKept(
          flags(Files.readString(help)),
          flags(InThisJvm.run(command, "--help").expectExit(0).out()),
          command);
    }
  }

  /** Each long name, with = if it takes a value, and each short name with its long one. */
  private static Set<String> flags(String help) {
    Set<String> flags = new TreeSet<>();
    for (Matcher option = OPTION.matcher(help); option.find(); ) {
      flags.add(option.group(2));
      if (option.group(1) != null) {
        flags.add(option.group(1) + " " + option.group(2));
      }
    }
    return flags;
  }

  @EachRelease
  void theNamesOfPluginsRemain(Release release) throws Exception {
    expectKept(
        names(Files.readString(release.written("plugins.txt"))),
        names(Launch.ofWfalearn(folder, "plugins").expectExit(0).out()),
        "plugins");
  }

  /** Each name, after the flag that takes it. */
  private static Set<String> names(String listing) {
    Set<String> names = new TreeSet<>();
    String flag = "";
    for (String line : listing.lines().toList()) {
      Matcher heading = HEADING.matcher(line);
      if (heading.matches()) {
        flag = heading.group(1);
      } else if (line.matches(" {2}\\S.*")) {
        names.add(flag + " " + line.strip().split(" ")[0]);
      }
    }
    return names;
  }

  @EachRelease
  void exitCodesAndJsonKeysRemain(Release release) throws Exception {
    release.copyTo(folder);
    ObjectMapper json = new ObjectMapper();
    List<String> runs = Files.readAllLines(release.written("runs.txt"));
    assertFalse(runs.isEmpty());
    for (String run : runs) {
      // The exit code, the file of its output, and the arguments.
      String[] parts = run.split(" ");
      Object[] arguments = Arrays.copyOfRange(parts, 2, parts.length);
      String out =
          Launch.ofWfalearn(folder, arguments).expectExit(Integer.parseInt(parts[0])).out();
      expectKept(
          keys("", json.readTree(release.written(parts[1]).toFile())),
          keys("", json.readTree(out)),
          run);
    }
  }

  /** The path of each key, with the kind of its value. */
  private static Set<String> keys(String path, JsonNode object) {
    Set<String> keys = new TreeSet<>();
    for (var field : object.properties()) {
      keys.add(path + field.getKey() + " " + field.getValue().getNodeType());
      keys.addAll(keys(path + field.getKey() + ".", field.getValue()));
    }
    return keys;
  }
}
