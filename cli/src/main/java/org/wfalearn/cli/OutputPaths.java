package org.wfalearn.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.wfalearn.api.InvalidInputException;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Keeps a command from writing over a file that another of its arguments names. */
final class OutputPaths {
  private static final int MAX_LINKS = 40;

  private OutputPaths() {}

  /** Refuses the path of this option, if it has one, when any other argument leads there too. */
  static void requireOwnFile(CommandSpec command, String option) {
    OptionSpec written = command.findOption(option);
    if (!(written.getValue() instanceof Path output)
        || (Files.exists(output) && !Files.isRegularFile(output))) {
      return;
    }
    for (ArgSpec argument : command.args()) {
      Object value = argument.getValue();
      for (Object each : value instanceof List<?> list ? list : Collections.singleton(value)) {
        if (!argument.equals(written) && each instanceof Path other && isSame(output, other)) {
          String user = argument instanceof OptionSpec named ? named.longestName() : "the target";
          throw new InvalidInputException(
              option + ": " + output + " is also the file of " + user + "; give each its own");
        }
      }
    }
  }

  private static boolean isSame(Path one, Path other) {
    try {
      return Files.isSameFile(resolve(one), resolve(other));
    } catch (IOException e) {
      return false; // One of them does not exist, and they lead to different places.
    }
  }

  /** Where a path leads, even if no file is there yet. */
  private static Path resolve(Path file) throws IOException {
    Path path = file.toAbsolutePath();
    for (int links = 0; links < MAX_LINKS && Files.isSymbolicLink(path); links++) {
      path = path.resolveSibling(Files.readSymbolicLink(path));
    }
    Path folder = path.getParent();
    return folder == null ? path : folder.toRealPath().resolve(path.getFileName());
  }
}
