package org.wfalearn.cli.model;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import org.wfalearn.api.Automaton;
import org.wfalearn.api.InvalidInputException;
import org.wfalearn.api.Word;
import org.wfalearn.api.run.Checkpoint;
import org.wfalearn.api.run.LearningStopped;
import org.wfalearn.api.spi.Comparison;
import org.wfalearn.api.spi.Semiring;
import org.wfalearn.cli.options.CommonOptions;
import org.wfalearn.cli.options.ModelFileOptions;
import org.wfalearn.cli.terminal.ExitCodes;
import org.wfalearn.cli.terminal.Terminal;
import org.wfalearn.oracles.ModelComparison;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Compares two models on all words. */
@Command(
    name = "equiv",
    sortOptions = false,
    description = "Says whether two models are equal, or shows a short word that differs.",
    footer = {
      "%nExit: 0 equal, 1 different, 3 undecided.",
      "%nExamples:",
      "  wfalearn equiv examples/paper.json model.json"
    })
public final class EquivCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(index = "0", paramLabel = "A", description = "A model.")
  private Path first;

  @Parameters(
      index = "1",
      paramLabel = "B",
      description = "Another, over the same semiring and symbols.")
  private Path second;

  @Option(
      names = "--timeout",
      paramLabel = "TIME",
      description = "Answers undecided after this long. Default: 60s.")
  private Duration timeout = Duration.ofSeconds(60);

  @Mixin private ModelFileOptions files;
  @Mixin private final CommonOptions common;

  /** The command, on these streams. */
  public EquivCommand(Terminal terminal) {
    this.terminal = terminal;
    this.common = new CommonOptions(terminal);
  }

  @Override
  public Integer call() {
    List<Automaton<?>> models = files.reader(common).readUnrounded(first, second);
    return compare(models.get(0), models.get(1));
  }

  private <W> int compare(Automaton<W> left, Automaton<?> other) {
    Semiring<W> semiring = left.semiring();
    Automaton<W> right =
        other
            .as(semiring)
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        first
                            + " is over "
                            + semiring.name()
                            + " and "
                            + second
                            + " over "
                            + other.semiring().name()
                            + "; --semiring reads both in one"));
    if (!Set.copyOf(left.alphabet().symbols()).equals(Set.copyOf(right.alphabet().symbols()))) {
      throw new InvalidInputException(
          first
              + " has the alphabet "
              + left.alphabet()
              + " and "
              + second
              + " has "
              + right.alphabet());
    }
    Comparison comparison = decide(left, right.over(left.alphabet()));
    if (comparison instanceof Comparison.Different different) {
      Word word = different.word();
      terminal.out().println("different: " + Terminal.show(word));
      terminal.out().println("  " + first + ": " + semiring.format(left.weightOf(word)));
      terminal.out().println("  " + second + ": " + semiring.format(right.weightOf(word)));
      return ExitCodes.DIFFERENT;
    }
    if (comparison instanceof Comparison.Undecided undecided) {
      terminal.out().println("undecided: " + undecided.reason());
      return ExitCodes.UNFINISHED;
    }
    terminal.out().println("equal");
    return ExitCodes.OK;
  }

  private <W> Comparison decide(Automaton<W> left, Automaton<W> right) {
    long start = System.nanoTime();
    Checkpoint clock =
        () -> {
          if (Duration.ofNanos(System.nanoTime() - start).compareTo(timeout) > 0) {
            throw new LearningStopped("no decision within the timeout");
          }
        };
    return ModelComparison.compare(left, right, clock);
  }
}
