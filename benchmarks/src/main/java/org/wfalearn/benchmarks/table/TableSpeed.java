package org.wfalearn.benchmarks.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import org.wfalearn.api.Automaton;
import org.wfalearn.api.Word;
import org.wfalearn.api.run.LearningResult;
import org.wfalearn.api.testing.LiteralAlgorithm;
import org.wfalearn.benchmarks.Markdown;
import org.wfalearn.benchmarks.Processes;
import org.wfalearn.maxplus.MaxPlus;

/**
 * {@code column-closed} at the authors' settings: in a fresh JVM, against the literal algorithm,
 * and on two cores.
 */
public final class TableSpeed {
  private TableSpeed() {}

  /** Takes {@code fresh}, {@code literal} and {@code cores} as arguments; with none, runs all. */
  public static void main(String[] args) throws IOException, InterruptedException {
    List<String> parts = args.length == 0 ? List.of("fresh", "literal", "cores") : List.of(args);
    if (parts.contains("fresh")) {
      fresh();
    }
    if (parts.contains("literal")) {
      literal(new AuthorsTarget("wfa0_a5_d10"));
    }
    if (parts.contains("cores")) {
      cores(new AuthorsTarget("wfa0_a5_d20"));
    }
  }

  private static void fresh() throws IOException, InterruptedException {
    Markdown.header(
        "Target", "Status", "States", "Membership queries", "Validation RMSE", "learnSeconds");
    for (String name :
        List.of("wfa0_a5_d5", "wfa0_a10_d5", "wfa0_a5_d10", "wfa0_a10_d10", "wfa0_a5_d20")) {
      List<String> command = new ArrayList<>(List.of("env", "JAVA_OPTS=-Xmx2g"));
      command.addAll(new AuthorsTarget(name).command());
      String summary = Processes.output(command);
      Markdown.row(
          name,
          field(summary, "status"),
          field(summary, "states"),
          Long.valueOf(field(summary, "membershipQueries")),
          Double.valueOf(field(summary, "rmse")),
          Double.valueOf(field(summary, "learnSeconds")));
    }
  }

  private static String field(String json, String key) {
    return Pattern.compile('"' + key + "\":\"?([^,\"}]*)")
        .matcher(json)
        .results()
        .findFirst()
        .orElseThrow()
        .group(1);
  }

  private static void literal(AuthorsTarget target) {
    Automaton<Double> automaton = target.automaton();
    List<Word> tests = target.testWords();
    long start = System.nanoTime();
    Automaton<Double> model =
        new LiteralAlgorithm(
                MaxPlus.INSTANCE,
                automaton.alphabet(),
                automaton::weightOf,
                AuthorsTarget.TOLERANCE)
            .learn(hypothesis -> worst(automaton, hypothesis, tests));
    double literal = (System.nanoTime() - start) / 1e9;
    List<Double> times = new ArrayList<>();
    int prefixes = 0;
    for (int run = 0; run < 21; run++) {
      LearningResult<Double> result = target.learning().with(o -> o.threads(1)).run();
      times.add(result.time().toNanos() / 1e9);
      prefixes = result.table().orElseThrow().prefixCount();
    }
    double tuned = Processes.median(times);
    Markdown.header(
        "Target",
        "Literal: prefixes",
        "seconds",
        "Tuned, one thread: prefixes",
        "seconds",
        "Ratio");
    Markdown.row(target.name(), model.states(), literal, prefixes, tuned, literal / tuned);
  }

  private static Optional<Word> worst(
      Automaton<Double> target, Automaton<Double> hypothesis, List<Word> tests) {
    ToDoubleFunction<Word> error =
        word -> Math.abs(target.weightOf(word) - hypothesis.weightOf(word));
    double meanSquare = tests.stream().mapToDouble(error).map(e -> e * e).average().orElseThrow();
    return Math.sqrt(meanSquare) <= AuthorsTarget.RMSE
        ? Optional.empty()
        : tests.stream().max(Comparator.comparingDouble(error));
  }

  private static void cores(AuthorsTarget target) {
    List<List<Double>> seconds = List.of(new ArrayList<>(), new ArrayList<>());
    List<Automaton<Double>> models = new ArrayList<>();
    for (int run = 0; run < 6; run++) {
      int threads = 1 + run % 2;
      System.gc();
      LearningResult<Double> result = target.learning().with(o -> o.threads(threads)).run();
      seconds.get(threads - 1).add(result.time().toMillis() / 1e3);
      models.add(result.model());
    }
    double one = Processes.median(seconds.get(0));
    double two = Processes.median(seconds.get(1));
    Markdown.header("Target", "One thread, s", "Two threads, s", "Gain", "Same model");
    Markdown.row(
        target.name(),
        one,
        two,
        one / two,
        models.stream().allMatch(models.get(0)::isIdenticalTo) ? "yes" : "no");
  }
}
