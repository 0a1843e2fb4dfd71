package org.wfalearn.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.wfalearn.api.Word;
import org.wfalearn.api.run.BlackBoxException;
import org.wfalearn.api.run.Checkpoint;
import org.wfalearn.api.run.LearningResult;
import org.wfalearn.api.run.Parallelism;
import org.wfalearn.api.run.Score;
import org.wfalearn.learner.Learning;
import org.wfalearn.learner.LearningFailure;
import org.wfalearn.learner.LearningOptions;
import org.wfalearn.oracles.Sample;
import org.wfalearn.oracles.Scoring;
import org.wfalearn.oracles.Target;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Learns a model, writes it, and prints a summary. */
@Command(
    name = "learn",
    sortOptions = false,
    abbreviateSynopsis = true,
    description = "Learns a model of a file, a program or a service.",
    footer = {
      "%nExit: 0 proved or tested, 3 stopped or stalled (the best model so far is",
      "written), 2 bad usage or input, 4 the black box failed.",
      "%nExamples:",
      "  wfalearn learn examples/paper.json -o model.json",
      "  wfalearn learn target.json --tolerance 0.1 --validate words.txt --json"
    })
final class LearnCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Mixin private TargetOptions targetOptions;
  @Mixin private AlgorithmOptions algorithmOptions;

  @Option(
      names = "--validate",
      paramLabel = "FILE",
      description = "Scores the model on these words, which learning never sees.")
  private @Nullable Path validate;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Writes the model here: .json, .att or .dot.")
  private @Nullable Path output;

  @Option(
      names = "--json",
      description = "Prints the summary as JSON, and nothing else, on stdout.")
  private boolean json;

  @Mixin private ReportOption report;
  @Mixin private ModelFiles files;
  @Mixin private CommonOptions common;

  LearnCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    return learn(targetOptions.open(common, files));
  }

  private <W> int learn(Target<W> target) {
    LearningOptions options = algorithmOptions.resolve(target.alphabet());
    List<Word> validation =
        validate == null ? List.of() : AlgorithmOptions.readWords(validate, target.alphabet());
    if (output != null) {
      files.writer().check(target.semiring(), target.alphabet(), output);
    }
    report.check();
    LearningResult<W> result;
    try {
      result = Learning.of(target).plugins(common.plugins()).with(defaults -> options).run();
    } catch (LearningFailure failure) {
      save(failure.partial());
      print(new Summary(failure.partial(), Optional.empty()));
      report.write(failure.partial(), Optional.empty());
      throw new BlackBoxException(String.valueOf(failure.getMessage()), failure);
    }
    save(result);
    Optional<Score> score = Optional.empty();
    if (!validation.isEmpty()) {
      Scoring scoring =
          new Scoring(algorithmOptions.tolerance(), Parallelism.allCores(), Checkpoint.NONE);
      Sample<W> truth = Sample.ask(target, validation, scoring.parallelism(), scoring.checkpoint());
      score = Optional.of(scoring.score(result.model(), truth));
    }
    print(new Summary(result, score));
    report.write(result, score);
    if (result.status().isSuccess()) {
      return ExitCodes.OK;
    }
    if (json) {
      terminal.warn(result.reason());
    }
    return ExitCodes.UNFINISHED;
  }

  private void save(LearningResult<?> result) {
    if (output != null) {
      files.writer().write(result.model(), output);
    }
  }

  private void print(Summary summary) {
    terminal.out().print(json ? summary.json() : summary.text(Optional.ofNullable(output)));
    terminal.out().flush();
  }
}
