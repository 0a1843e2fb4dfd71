package org.wfalearn.benchmarks.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.wfalearn.benchmarks.Markdown;
import org.wfalearn.benchmarks.Processes;

/** How long the launcher takes from start to exit, against an empty Java program. */
public final class Startup {
  private static final int RUNS = 21;

  private Startup() {}

  /** Takes no arguments. */
  public static void main(String[] args) throws IOException, InterruptedException {
    Map<String, List<String>> commands = new LinkedHashMap<>();
    String empty = "an empty Java program";
    commands.put(
        empty,
        List.of(Processes.java(), "-cp", "benchmarks/target/classes", Empty.class.getName()));
    for (String line : List.of("--help", "learn --help", "learn examples/paper.json")) {
      commands.put("`./wfalearn " + line + "`", List.of(("./wfalearn " + line).split(" ", -1)));
    }
    Map<String, List<Double>> millis = new LinkedHashMap<>();
    for (int run = 0; run < RUNS; run++) {
      for (Map.Entry<String, List<String>> command : commands.entrySet()) {
        long start = System.nanoTime();
        Processes.output(command.getValue());
        millis
            .computeIfAbsent(command.getKey(), key -> new ArrayList<>())
            .add((System.nanoTime() - start) / 1e6);
      }
    }
    double base = Processes.median(Objects.requireNonNull(millis.get(empty)));
    Markdown.header("Command", "Milliseconds", "Ratio");
    millis.forEach(
        (name, times) ->
            Markdown.row(name, Processes.median(times), Processes.median(times) / base));
  }

  /** The yardstick. */
  public static final class Empty {
    private Empty() {}

    /** Does nothing. */
    public static void main(String[] args) {}
  }
}
