package org.wfalearn.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.wfalearn.api.Word;
import org.wfalearn.api.run.Cancellation;
import org.wfalearn.api.run.LearningResult;
import org.wfalearn.learner.LearningOptions;
import org.wfalearn.oracles.external.Traffic;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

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
      "  wfalearn learn target.json --tolerance 0.1 --validate words.txt --json",
      "  wfalearn learn --command './simulate' --alphabet a,b --journal run.db",
      "  wfalearn learn --url http://localhost:8080/ --alphabet a,b --workers 8"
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

  @Option(
      names = {"-q", "--quiet"},
      description = "Shows no progress and no notices of retries.")
  private boolean quiet;

  /** Read by {@link ConfigFile} before this command runs. */
  @Option(
      names = ConfigFile.OPTION,
      paramLabel = "FILE.yaml",
      description = "Takes options from a file, by their long names; the command line wins.")
  @Nullable Path config;

  @Spec private CommandSpec command;
  @Mixin private ReportOption report;
  @Mixin private ModelFiles files;
  @Mixin private CommonOptions common;

  private String saved = "no; -o FILE writes the model";

  LearnCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    try (ProgressLine progress = new ProgressLine(terminal, quiet, System::nanoTime)) {
      return learn(targetOptions.open(common, files, progress::notice), progress);
    }
  }

  /** Refuses a value that is out of range. */
  void checkOptions() {
    algorithmOptions.checked();
  }

  private <W> int learn(OpenTarget<W> target, ProgressLine progress) {
    LearningOptions options = algorithmOptions.resolve(target.alphabet());
    List<Word> validation =
        validate == null ? List.of() : AlgorithmOptions.readWords(validate, target.alphabet());
    if (output != null) {
      files.writer().check(target.semiring(), target.alphabet(), output);
    }
    report.check();
    OutputPaths.requireOwnFile(command, "--output");
    OutputPaths.requireOwnFile(command, "--report");

    Cancellation cancellation = new Cancellation();
    Signals signals = new Signals(cancellation);
    try (signals;
        target) {
      LearnJob<W> job = new LearnJob<>(target, options, validation, progress, cancellation);
      LearnJob.Ending ending =
          job.run(
              common.plugins(),
              result -> {
                progress.close();
                save(result);
              });
      progress.close();
      return conclude(ending, target.traffic());
    }
  }

  private int conclude(LearnJob.Ending ending, Optional<Traffic> traffic) {
    LearningResult<?> result = ending.result();
    print(new Summary(result, ending.validation(), traffic));
    report.write(result, ending.validation());
    if (ending.failure().isPresent()) {
      throw ending.failure().get();
    }
    if (result.status().isSuccess()) {
      return ExitCodes.OK;
    }
    if (json) {
      terminal.warn(result.reason());
    }
    return ExitCodes.UNFINISHED;
  }

  /** A run that got no answer at all has learned nothing that should replace an earlier model. */
  private void save(LearningResult<?> result) {
    if (output == null) {
      return;
    }
    boolean blank = result.queries().words() == 0 && result.rounds().isEmpty();
    if (blank && Files.isRegularFile(output) && output.toFile().length() > 0) {
      saved = "no; nothing was learned, so " + output + " is left as it was";
    } else {
      files.writer().write(result.model(), output);
      saved = output.toString();
    }
  }

  private void print(Summary summary) {
    terminal.out().print(json ? summary.json() : summary.text(saved));
    terminal.out().flush();
  }
}
