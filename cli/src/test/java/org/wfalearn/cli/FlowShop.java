package org.wfalearn.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.wfalearn.api.testing.RunningProcesses;

/** A real program to learn: the makespan of two machines in a row. It logs what it is asked. */
record FlowShop(Path folder) {
  private static final String SCRIPT =
      """
      cd "$(dirname "$0")"
      echo $$ >>pids
      n=0
      while read -r word; do
        echo "$word" >>log
        n=$((n + 1)) first=0 time=0
        for job in $word; do
          case $job in a) cut=2 glue=1 ;; b) cut=5 glue=5 ;; *) cut=4 glue=2 ;; esac
          first=$((first + cut))
          time=$(((first > time ? first : time) + glue))
        done
        %s
        echo $time
      done
      """;

  /** Its arguments for {@code learn}; the twist is shell code that runs before each answer. */
  Object[] learn(String twist, Object... more) throws IOException {
    Path script = Files.writeString(folder.resolve("shop.sh"), SCRIPT.formatted(twist));
    List<Object> all = new ArrayList<>(List.of("learn", "--command", "exec sh '" + script + "'"));
    all.addAll(List.of("--alphabet", "a,b,c", "--json", "-o", model()));
    all.addAll(List.of(more));
    if (!all.contains("--algorithm")) {
      all.addAll(List.of("--algorithm", "column-closed"));
    }
    return all.toArray();
  }

  Path model() {
    return folder.resolve("model.json");
  }

  Path journal() {
    return folder.resolve("journal.db");
  }

  Path log() {
    return folder.resolve("log");
  }

  /** The words it has been asked since the last call. */
  List<String> takeLog() throws IOException {
    List<String> words = Files.exists(log()) ? Files.readAllLines(log()) : List.of();
    Files.deleteIfExists(log());
    return words;
  }

  void expectNoProcesses() throws IOException {
    Path pids = folder.resolve("pids");
    if (Files.exists(pids)) {
      Files.readAllLines(pids).forEach(RunningProcesses::expectGone);
      Files.delete(pids);
    }
  }

  void expectRightModel() {
    assertEquals("0\n10\n15\n", Invocation.withInput("\nb\na b a c\n", "eval", model()).out());
  }
}
