package org.wfalearn.benchmarks.systems;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wfalearn.api.Automaton;
import org.wfalearn.api.Structure;
import org.wfalearn.api.Word;
import org.wfalearn.api.run.LearningResult;
import org.wfalearn.api.run.Status;
import org.wfalearn.benchmarks.Markdown;
import org.wfalearn.learner.Learning;
import org.wfalearn.oracles.Target;
import org.wfalearn.real.Rational;
import org.wfalearn.real.Rationals;

/**
 * Learns deterministic systems through a function, with default options and seeds 1 to 5, and
 * prints the worst of each figure. Arguments name {@link Systems}, or {@code rational} for
 * tcp-client over that semiring; with none, all run.
 */
public final class DeterministicSystems {
  private static final int SEEDS = 5;

  private record JudgedRun(LearningResult<?> result, boolean right) {}

  private DeterministicSystems() {}

  /** Prints the table. */
  public static void main(String[] args) {
    Markdown.header(
        "System",
        "States",
        "Arcs",
        "`tested` and right",
        "Made by",
        "Learned states",
        "Words",
        "Words for each arc, past 2,000",
        "Seconds");
    List<String> all =
        Stream.of(Systems.DETERMINISTIC, Systems.OTHER_DETERMINISTIC, List.of("rational"))
            .flatMap(List::stream)
            .toList();
    for (String name : args.length == 0 ? all : List.of(args)) {
      boolean rational = name.equals("rational");
      List<JudgedRun> runs = new ArrayList<>();
      for (int seed = 1; seed <= SEEDS; seed++) {
        runs.add(rational ? overRationals(seed) : learn(Systems.named(name, seed), seed));
      }
      Automaton<Double> target = Systems.named(rational ? "tcp-client" : name, 1);
      print(rational ? "tcp-client over `rational`" : name, target, runs);
    }
  }

  private static JudgedRun learn(Automaton<Double> target, int seed) {
    LearningResult<Double> result =
        Learning.over(target.semiring(), target.alphabet())
            .from(target::weightOf)
            .with(options -> options.seed(seed))
            .run();
    return new JudgedRun(result, Rightness.isRight(target, result.model()));
  }

  private static JudgedRun overRationals(int seed) {
    Automaton<Double> target = Systems.named("tcp-client", seed);
    LearningResult<Rational> result =
        Learning.of(Target.of(target).in(Rationals.INSTANCE)).with(o -> o.seed(seed)).run();
    ToDoubleFunction<Word> model = word -> result.model().weightOf(word).doubleValue();
    return new JudgedRun(result, Rightness.isRight(target, model));
  }

  private static void print(String name, Automaton<Double> target, List<JudgedRun> runs) {
    long arcs = Structure.of(target).arcs();
    long words = runs.stream().mapToLong(r -> r.result().queries().words()).max().orElseThrow();
    Markdown.row(
        name,
        target.states(),
        arcs,
        runs.stream().filter(r -> r.right() && r.result().status() == Status.TESTED).count()
            + " of "
            + runs.size(),
        runs.stream().map(r -> r.result().algorithm()).distinct().collect(Collectors.joining(", ")),
        runs.stream().mapToInt(r -> r.result().model().states()).max().orElseThrow(),
        words,
        (words - 2000) / arcs,
        runs.stream().mapToDouble(r -> r.result().time().toNanos() / 1e9).max().orElseThrow());
  }
}
