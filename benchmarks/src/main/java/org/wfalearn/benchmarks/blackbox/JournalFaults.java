package org.wfalearn.benchmarks.blackbox;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.wfalearn.benchmarks.Markdown;
import org.wfalearn.benchmarks.Processes;
import org.wfalearn.benchmarks.ScratchFolder;

/** Kills runs and fills their disk, and fails unless the journal keeps every committed answer. */
public final class JournalFaults {
  private static final int FAULTS = 1000;

  /** Runs a command where it alone sees a small file system on the folder {@code $0}. */
  private static final String ON_SMALL_DISK =
      "mount -t tmpfs -o size=2m tmpfs \"$0\" && exec \"$@\"";

  private JournalFaults() {}

  /**
   * Takes the number of faults, 1,000 by default, half of each kind. Needs Linux, and the right to
   * {@code unshare -rm}.
   */
  public static void main(String[] args) throws IOException, InterruptedException {
    int faults = args.length == 0 ? FAULTS : Integer.parseInt(args[0]);
    try (ScratchFolder scratch = ScratchFolder.create()) {
      Path folder = scratch.path();
      Markdown.header(
          "Fault", "While the journal was", "Times", "Committed answers checked", "Lost or wrong");
      long lost = new RandomKills(folder).run(faults - faults / 2);

      String disk = Files.createDirectory(folder.resolve("disk")).toString();
      List<String> command =
          new ArrayList<>(List.of("unshare", "-rm", "sh", "-c", ON_SMALL_DISK, disk));
      command.addAll(java(FullDisks.class, List.of(), disk, folder, faults / 2));
      if (new ProcessBuilder(command).inheritIO().start().waitFor() != 0 || lost > 0) {
        throw new IllegalStateException("an answer was lost, or the faults could not be tried");
      }
    }
  }

  /** The command for a JVM that starts quickly. */
  static List<String> java(Class<?> main, List<String> options, Object... arguments) {
    List<String> all = new ArrayList<>(options);
    all.addAll(List.of("-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1", "-XX:-UsePerfData"));
    all.add("--enable-native-access=ALL-UNNAMED");
    return Processes.java(main, all, arguments);
  }
}
