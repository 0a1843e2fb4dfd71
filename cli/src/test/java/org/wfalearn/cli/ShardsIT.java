package org.wfalearn.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wfalearn.api.testing.LongRound;
import org.wfalearn.api.testing.Prerequisites;

/** The cluster recipes, with real processes. */
class ShardsIT {
  private static final int COUNT = 4;
  private static final String EXPERIMENT =
      """
      targets:
        - random: {states: [2, 3], letters: 2, weights: integer 0 9, missing: 0.2, count: %d}
        - {command: sh gate.sh, alphabet: [a, b]}
      learners: [column-closed, van-heerdt]
      seeds: [1, 2]
      budget: {max-states: 20}
      validation-words: 50
      """
          .formatted(COUNT);

  /** The first black box that finds the trap set takes it, and hangs until its shard is killed. */
  private static final String GATE =
      """
      if mv trap sprung 2>/dev/null; then echo $$ >sprung.new; mv sprung.new pid; exec sleep 120; fi
      while read -r word; do set -- $word; echo $#; done
      """;

  @TempDir Path folder;

  private ProcessBuilder in(List<String> command) {
    return new ProcessBuilder(command).directory(folder.toFile());
  }

  private List<Map<String, String>> withoutTimes(String out) throws IOException {
    List<Map<String, String>> rows = Csv.rows(folder.resolve(out));
    rows.forEach(row -> row.remove("learnSeconds"));
    return rows;
  }

  @LongRound
  @Test
  void fourShardsOneKilledMergeToWhatOneProcessGives() throws Exception {
    Path parallel = Prerequisites.program("parallel");
    Files.writeString(folder.resolve("grid.yaml"), EXPERIMENT);
    Files.writeString(folder.resolve("gate.sh"), GATE);
    Invocation.ofProcess(in(Invocation.jar("compare", "grid.yaml", "-o", "single"))).expectExit(0);

    Files.createFile(folder.resolve("trap"));
    List<String> command =
        new ArrayList<>(List.of(parallel.toString(), "--will-cite", "--quote", "--jobs", "4"));
    command.addAll(
        Invocation.jar(
            "compare", "grid.yaml", "-o", "sharded", "--shard", "{}/4", ":::", 1, 2, 3, 4));
    Process shards =
        in(command)
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve("log").toFile())
            .start();
    String killed;
    try {
      killed = killTheTrappedShard(shards);
      assertTrue(shards.waitFor(2, TimeUnit.MINUTES));
      assertEquals(1, shards.exitValue(), Files.readString(folder.resolve("log")));
    } finally {
      shards.descendants().forEach(ProcessHandle::destroyForcibly);
      shards.destroyForcibly();
    }
    Invocation partial =
        Invocation.ofProcess(
            in(Invocation.jar("compare", "grid.yaml", "-o", "sharded", "--merge")));
    assertTrue(partial.expectExit(3).err().contains("missing: sh gate.sh"), partial.err());

    // The shard is run again, and all are merged, as Slurm would start them.
    for (String step : List.of("4", "merge")) {
      ProcessBuilder task =
          in(
              List.of(
                  "sh",
                  Invocation.example("compare.slurm.sh").toString(),
                  "grid.yaml",
                  "sharded",
                  step));
      task.environment()
          .put("WFALEARN", Prerequisites.projectRoot().resolve("wfalearn").toString());
      task.environment().put("SLURM_ARRAY_TASK_ID", killed);
      Invocation.ofProcess(task).expectExit(0);
    }
    assertEquals(4 * (2 * COUNT + 1), withoutTimes("single").size());
    assertEquals(withoutTimes("single"), withoutTimes("sharded"));
  }

  private String killTheTrappedShard(Process shards) throws Exception {
    while (!Files.exists(folder.resolve("pid"))) {
      assertTrue(shards.isAlive(), "no shard reached the black box");
      Thread.sleep(50);
    }
    ProcessHandle sleeper =
        ProcessHandle.of(Long.parseLong(Files.readString(folder.resolve("pid")).strip()))
            .orElseThrow();
    ProcessHandle shard =
        Stream.iterate(sleeper, process -> process.parent().orElseThrow())
            .filter(
                process ->
                    List.of(process.info().arguments().orElse(new String[0])).contains("--shard"))
            .findFirst()
            .orElseThrow();
    String[] arguments = shard.info().arguments().orElseThrow();
    shard.destroyForcibly();
    // Its worker notices, and takes the black box with it.
    sleeper.onExit().get(1, TimeUnit.MINUTES);
    return arguments[arguments.length - 1].substring(0, 1);
  }
}
