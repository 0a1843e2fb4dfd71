package org.wfalearn.benchmarks.systems;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import org.wfalearn.api.Automaton;
import org.wfalearn.api.run.LearningResult;
import org.wfalearn.api.testing.Machines;
import org.wfalearn.benchmarks.Markdown;
import org.wfalearn.benchmarks.Processes;
import org.wfalearn.benchmarks.ScratchFolder;
import org.wfalearn.formats.ModelReader;
import org.wfalearn.formats.ModelWriter;
import org.wfalearn.learner.Learning;
import org.wfalearn.maxplus.MinPlus;

/**
 * Learns random deterministic machines of 10 symbols with {@code --max-states 10000}, writes each
 * as AT&amp;T text, reads that and finds its growth rate. Each runs in a new JVM with {@code
 * -Xmx1g}.
 */
public final class LargeMachines {
  private static final MinPlus MIN = MinPlus.INSTANCE;

  private static final List<String> JVM_OPTIONS =
      List.of(
          "-Xmx1g",
          "-XX:+UseParallelGC",
          "--add-exports=java.base/jdk.internal.module=ALL-UNNAMED");

  private LargeMachines() {}

  /** Prints the table or, given the states and the number of distinct costs, one of its rows. */
  public static void main(String[] args) throws IOException, InterruptedException {
    if (args.length == 2) {
      measure(Integer.parseInt(args[0]), Integer.parseInt(args[1]));
      return;
    }
    Markdown.header(
        "States",
        "Costs below",
        "Status",
        "Equal",
        "Learned states",
        "Words",
        "Learn, s",
        "Write, read and analyse, s",
        "Peak heap, MB");
    for (String[] row :
        new String[][] {{"500", "10"}, {"5000", "10"}, {"5000", "2"}, {"5000", "1000000"}}) {
      System.out.print(
          Processes.output(Processes.java(LargeMachines.class, JVM_OPTIONS, row[0], row[1])));
    }
  }

  private static void measure(int states, int costs) throws IOException {
    SplittableRandom random = new SplittableRandom(states);
    Automaton<Double> target =
        Machines.random(MIN, states, 10, 0, random, () -> (double) random.nextInt(costs));
    LearningResult<Double> result =
        Learning.over(MIN, target.alphabet())
            .from(target::weightOf)
            .with(options -> options.maxStates(10_000).seed(1))
            .run();
    long start = System.nanoTime();
    Automaton<Double> read = writtenAndRead(result.model());
    double rate = MIN.growth(read).orElseThrow().rate();
    double seconds = (System.nanoTime() - start) / 1e9;
    long peak =
        ManagementFactory.getMemoryPoolMXBeans().stream()
            .filter(pool -> pool.getType() == MemoryType.HEAP)
            .mapToLong(pool -> pool.getPeakUsage().getUsed())
            .sum();
    Markdown.row(
        states,
        costs,
        result.status().label(),
        Rightness.isRight(target, read.over(target.alphabet()))
                && Math.abs(rate - MIN.growth(target).orElseThrow().rate()) < 1e-6
            ? "yes"
            : "no",
        result.model().states(),
        result.queries().words(),
        result.time().toNanos() / 1e9,
        seconds,
        peak >> 20);
  }

  private static Automaton<Double> writtenAndRead(Automaton<Double> model) throws IOException {
    try (ScratchFolder scratch = ScratchFolder.create()) {
      Path file = scratch.path().resolve("machine.att");
      new ModelWriter().write(model, file);
      return ModelReader.of(MIN).read(file, MIN);
    }
  }
}
