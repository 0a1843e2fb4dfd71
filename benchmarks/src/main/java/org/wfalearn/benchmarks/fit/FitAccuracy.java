package org.wfalearn.benchmarks.fit;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wfalearn.benchmarks.Markdown;

/**
 * Learns each problem with several seeds and prints the worst of each figure, with {@code
 * column-closed} beside it.
 *
 * <p>Arguments name groups of problems; with none, all run. The options, with their defaults, are
 * {@code algorithm=fit}, {@code seeds=1,2,3} (the group {@code large} takes the first only), {@code
 * only=} (a part of a problem's name) and {@code table=2} (the seconds for {@code column-closed},
 * or 0 to leave it out).
 */
public final class FitAccuracy {
  private final Map<String, String> options =
      new HashMap<>(Map.of("algorithm", "fit", "seeds", "1,2,3", "only", "", "table", "2"));

  private FitAccuracy() {}

  /** Runs the groups that the arguments name. */
  public static void main(String[] args) {
    new FitAccuracy().run(args);
  }

  private void run(String[] args) {
    Map<String, Supplier<Stream<Problem>>> groups = Problems.groups();
    List<String> chosen = new ArrayList<>();
    for (String arg : args) {
      String[] option = arg.split("=", 2);
      if (option.length == 2 && options.containsKey(option[0])) {
        options.put(option[0], option[1]);
      } else if (groups.containsKey(arg)) {
        chosen.add(arg);
      } else {
        throw new IllegalArgumentException(
            arg + " is none of the groups " + groups.keySet() + " or options " + options);
      }
    }
    Markdown.header(
        "Target",
        "`" + option("algorithm") + "`: status",
        "Made by",
        "States",
        "Within 1e-6",
        "RMSE",
        "Words asked",
        "Seconds",
        "Goal met",
        "`column-closed`, " + option("table") + " s");
    groups.forEach(
        (group, problems) -> {
          if (chosen.isEmpty() || chosen.contains(group)) {
            List<String> seeds = List.of(option("seeds").split(",", -1));
            problems
                .get()
                .filter(problem -> problem.name().contains(option("only")))
                .forEach(
                    problem ->
                        measure(problem, group.equals("large") ? seeds.subList(0, 1) : seeds));
          }
        });
  }

  private String option(String name) {
    return options.getOrDefault(name, "");
  }

  private void measure(Problem problem, List<String> seeds) {
    List<Trial> trials =
        seeds.stream()
            .map(
                seed ->
                    Trial.of(
                        problem, o -> o.algorithm(option("algorithm")).seed(Long.parseLong(seed))))
            .toList();
    Markdown.row(
        problem.name(),
        distinct(trials, trial -> trial.result().status().label()),
        distinct(trials, trial -> trial.result().algorithm()),
        trials.stream().mapToInt(Trial::states).max().orElseThrow(),
        percent(trials.stream().mapToDouble(Trial::right).min().orElseThrow()),
        trials.stream().mapToDouble(Trial::rmse).max().orElseThrow(),
        trials.stream().mapToLong(Trial::words).max().orElseThrow(),
        trials.stream().mapToDouble(Trial::seconds).max().orElseThrow(),
        trials.stream().filter(problem.goal()).count() + " of " + trials.size(),
        table(problem));
  }

  private String table(Problem problem) {
    Duration time = Duration.ofSeconds(Long.parseLong(option("table")));
    if (time.isZero()) {
      return "";
    }
    Trial trial = Trial.of(problem, o -> o.algorithm("column-closed").timeout(time));
    return String.format(
        Locale.ROOT,
        "%s: %d states, %s, %,d words",
        trial.result().status().label(),
        trial.states(),
        percent(trial.right()),
        trial.words());
  }

  private static String distinct(List<Trial> trials, Function<Trial, String> label) {
    return trials.stream().map(label).distinct().sorted().collect(Collectors.joining(", "));
  }

  /** Rounds down, so that 100% means every word. */
  private static String percent(double share) {
    return String.format(Locale.ROOT, "%.2f%%", Math.floor(share * 1e4) / 100);
  }
}
