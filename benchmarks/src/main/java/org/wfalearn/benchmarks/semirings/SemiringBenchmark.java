package org.wfalearn.benchmarks.semirings;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.wfalearn.api.Automaton;
import org.wfalearn.api.Word;
import org.wfalearn.api.algebra.DoubleWeights;
import org.wfalearn.api.run.LearningResult;
import org.wfalearn.api.run.MembershipOracle;
import org.wfalearn.api.run.Parallelism;
import org.wfalearn.benchmarks.Markdown;
import org.wfalearn.benchmarks.semirings.ProbabilisticTargets.Kind;
import org.wfalearn.formats.ModelReader;
import org.wfalearn.formats.WordLists;
import org.wfalearn.learner.Learning;
import org.wfalearn.oracles.Target;
import org.wfalearn.real.Reals;

/**
 * Prints Markdown tables of learning with default options.
 *
 * <pre>
 * pautomac FOLDER [SEED] [DIGITS]    the PAutomaC targets, against their published solutions
 * generated COUNT [FIRST] [DIGITS]   random targets like them, against words that they emit
 * exact [ALGORITHM]                  random rational and integer targets
 * </pre>
 *
 * <p>With DIGITS, a target is a black box that answers to so many digits; 17 is all of them.
 */
public final class SemiringBenchmark {
  private static final double CLOSE = 1e-6;

  private SemiringBenchmark() {}

  /** Runs the table that the first argument names. */
  public static void main(String[] args) throws IOException {
    switch (args.length == 0 ? "" : args[0]) {
      case "pautomac" -> pautomac(Path.of(args[1]), number(args, 2, 0), number(args, 3, 0));
      case "generated" -> generated(number(args, 1, 30), number(args, 2, 0), number(args, 3, 0));
      case "exact" -> ExactTimes.print(args.length > 1 ? args[1] : "auto");
      default ->
          throw new IllegalArgumentException(
              "usage: pautomac FOLDER [SEED] [DIGITS] | generated COUNT [FIRST] [DIGITS]"
                  + " | exact [ALGORITHM]");
    }
  }

  private static int number(String[] args, int index, int otherwise) {
    return index < args.length ? Integer.parseInt(args[index]) : otherwise;
  }

  private static void pautomac(Path folder, int seed, int digits) throws IOException {
    printHeader();
    for (int id = 1; id <= 48; id++) {
      Path file = folder.resolve(id + ".pautomac_model.txt");
      if (!Files.exists(file)) {
        continue;
      }
      Automaton<Double> target = ModelReader.of(Reals.INSTANCE).read(file, Reals.INSTANCE);
      LearningResult<Double> result =
          Learning.of(printed(target, digits)).with(o -> o.seed(seed)).run();
      List<Word> words = WordLists.read(folder.resolve(id + ".pautomac.test"), target.alphabet());
      double[] published =
          Files.readAllLines(folder.resolve(id + ".pautomac_solution.txt")).stream()
              .skip(1)
              .filter(line -> !line.isBlank())
              .mapToDouble(Double::parseDouble)
              .toArray();
      double[] learned = weights(result.model(), words);
      double sum = DoubleStream.of(learned).sum();
      Arrays.setAll(learned, i -> learned[i] / sum);
      printRow(Integer.toString(id), target, result, learned, published);
    }
  }

  private static void generated(int count, int first, int digits) {
    printHeader();
    for (int seed = first; seed < first + count; seed++) {
      Kind kind = List.of(Kind.values()).get(seed % Kind.values().length);
      ProbabilisticTargets targets = new ProbabilisticTargets(seed);
      Automaton<Double> target = targets.next(kind);
      LearningResult<Double> result = Learning.of(printed(target, digits)).run();
      List<Word> words = targets.sample(target, 1000);
      printRow(
          kind + " " + seed,
          target,
          result,
          weights(result.model(), words),
          weights(target, words));
    }
  }

  private static Target<Double> printed(Automaton<Double> target, int digits) {
    if (digits == 0) {
      return Target.of(target);
    }
    MembershipOracle<Double> exact = Target.of(target).oracle(Parallelism.allCores());
    MathContext context = new MathContext(digits);
    MembershipOracle<Double> rounded =
        (words, answers, checkpoint) -> {
          DoubleWeights full = new DoubleWeights();
          exact.answer(words, full, checkpoint);
          full.toList().forEach(w -> answers.add(new BigDecimal(w, context).doubleValue()));
        };
    return Target.ofOracle(Reals.INSTANCE, target.alphabet(), digits < 17 ? rounded : exact);
  }

  private static double[] weights(Automaton<Double> automaton, List<Word> words) {
    return words.stream().mapToDouble(automaton::weightOf).toArray();
  }

  private static void printRow(
      String name,
      Automaton<Double> target,
      LearningResult<Double> result,
      double[] learned,
      double[] truth) {
    long close =
        IntStream.range(0, truth.length)
            .filter(i -> Math.abs(learned[i] - truth[i]) <= CLOSE * truth[i])
            .count();
    Markdown.row(
        name,
        target.alphabet().size(),
        target.states(),
        result.model().states(),
        result.status().label(),
        result.queries().membership(),
        result.queries().tests(),
        result.time().toMillis() / 1000.0,
        close + " of " + truth.length);
  }

  private static void printHeader() {
    Markdown.header(
        "Target",
        "Symbols",
        "States",
        "Learned",
        "Status",
        "Queries",
        "Tests",
        "Seconds",
        "Words within 1e-6");
  }
}
