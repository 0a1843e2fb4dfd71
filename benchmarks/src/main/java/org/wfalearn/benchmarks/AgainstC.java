package org.wfalearn.benchmarks;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Times JMH benchmarks and the same loops in C, turn by turn. */
public final class AgainstC {
  private static final List<String> SIZES = List.of("16", "32", "64", "128", "256", "512", "1024");

  /** Each side keeps its best turn, since a shared machine only ever slows a measurement. */
  private static final int TURNS = 3;

  private AgainstC() {}

  /**
   * Prints one row for each kernel and size.
   *
   * @param benchmark has a JMH parameter for the size, and a benchmark method for each kernel
   * @param source a file in {@code src/main/c} that takes a kernel and a size, and prints
   *     nanoseconds
   * @param sizes the sizes; with none, the powers of two from 16 to 1,024
   */
  public static void compare(
      Class<?> benchmark, String source, List<String> kernels, String... sizes)
      throws IOException, InterruptedException, RunnerException {
    String program = "benchmarks/target/" + source.replace(".c", "");
    Processes.output(
        List.of(
            "gcc",
            "-O3",
            "-march=native",
            "-ffast-math",
            "-o",
            program,
            "benchmarks/src/main/c/" + source,
            "-lm"));
    Markdown.header("Kernel", "Size", "Java, ns", "C, ns", "Java's speed against C");
    for (String kernel : kernels) {
      for (String size : sizes.length == 0 ? SIZES : List.of(sizes)) {
        double java = Double.POSITIVE_INFINITY;
        double c = Double.POSITIVE_INFINITY;
        for (int turn = 0; turn < TURNS; turn++) {
          java = Math.min(java, jmh(benchmark, kernel, size));
          c = Math.min(c, Double.parseDouble(Processes.output(List.of(program, kernel, size))));
        }
        Markdown.row(kernel, size, java, c, Math.round(100 * c / java) + "%");
      }
    }
  }

  private static double jmh(Class<?> benchmark, String method, String size) throws RunnerException {
    return new Runner(
            new OptionsBuilder()
                .include(Pattern.quote(benchmark.getName() + "." + method) + "$")
                .param("size", size)
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.NANOSECONDS)
                .forks(1)
                .warmupIterations(2)
                .warmupTime(TimeValue.milliseconds(500))
                .measurementIterations(1)
                .measurementTime(TimeValue.milliseconds(500))
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT)
                .build())
        .runSingle()
        .getPrimaryResult()
        .getScore();
  }
}
