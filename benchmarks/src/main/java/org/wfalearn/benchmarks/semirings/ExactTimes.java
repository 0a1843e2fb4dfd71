package org.wfalearn.benchmarks.semirings;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.wfalearn.api.Alphabet;
import org.wfalearn.api.Automaton;
import org.wfalearn.api.AutomatonBuilder;
import org.wfalearn.api.run.LearningResult;
import org.wfalearn.api.run.Status;
import org.wfalearn.api.spi.Semiring;
import org.wfalearn.benchmarks.Markdown;
import org.wfalearn.integer.Integers;
import org.wfalearn.learner.Learning;
import org.wfalearn.real.Rationals;

/** Times the learning of random rational and integer targets. */
final class ExactTimes {
  private static final int TARGETS = 3;

  private ExactTimes() {}

  static void print(String algorithm) {
    Markdown.header(
        "Semiring",
        "Weights",
        "Arcs",
        "States",
        "Symbols",
        "Proved",
        "Learned states",
        "Slowest, seconds");
    for (int[] shape :
        new int[][] {{5, 2, 100}, {15, 1, 100}, {15, 2, 100}, {15, 2, 15}, {15, 5, 100}}) {
      row(algorithm, Integers.INSTANCE, 1, shape);
      row(algorithm, Rationals.INSTANCE, 9, shape);
    }
    row(algorithm, Rationals.INSTANCE, 30, new int[] {15, 3, 100});
  }

  /** The shape is the states, the symbols, and the percentage of the arcs that are drawn. */
  private static <W> void row(
      String algorithm, Semiring<W> semiring, int denominators, int[] shape) {
    List<LearningResult<W>> results = new ArrayList<>();
    for (int seed = 0; seed < TARGETS; seed++) {
      Automaton<W> target = draw(semiring, denominators, shape, new SplittableRandom(seed));
      results.add(Learning.of(target).with(options -> options.algorithm(algorithm)).run());
    }
    Markdown.row(
        semiring.name(),
        denominators > 1 ? "-9..9 over 1.." + denominators : "-9..9",
        shape[2] + "%",
        shape[0],
        shape[1],
        results.stream().filter(result -> result.status() == Status.PROVED).count()
            + " of "
            + TARGETS,
        results.stream().map(r -> "" + r.model().states()).collect(Collectors.joining(", ")),
        results.stream().mapToLong(r -> r.time().toMillis()).max().orElseThrow() / 1000.0);
  }

  private static <W> Automaton<W> draw(
      Semiring<W> semiring, int denominators, int[] shape, SplittableRandom random) {
    Supplier<W> weight =
        () -> semiring.parse(random.nextInt(-9, 10) + "/" + random.nextInt(1, denominators + 1));
    Alphabet alphabet = Alphabet.of(List.of("a", "b", "c", "d", "e").subList(0, shape[1]));
    AutomatonBuilder<W> builder = Automaton.builder(semiring, alphabet, shape[0]);
    for (int from = 0; from < shape[0]; from++) {
      builder.addInitial(from, weight.get()).addFinal(from, weight.get());
      for (int arc = 0; arc < shape[0] * shape[1]; arc++) {
        if (random.nextInt(100) < shape[2]) {
          builder.addArc(from, arc % shape[1], arc / shape[1], weight.get());
        }
      }
    }
    return builder.build();
  }
}
