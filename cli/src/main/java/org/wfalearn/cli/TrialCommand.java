package org.wfalearn.cli;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wfalearn.api.Automaton;
import org.wfalearn.api.Word;
import org.wfalearn.api.run.Checkpoint;
import org.wfalearn.api.run.Parallelism;
import org.wfalearn.cli.compare.Recorder;
import org.wfalearn.cli.compare.WorkerLoop;
import org.wfalearn.cli.config.OptionKeys;
import org.wfalearn.learner.Learning;
import org.wfalearn.learner.LearningOptions;
import org.wfalearn.oracles.Sample;
import org.wfalearn.oracles.Target;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** One run of a comparison, inside a worker JVM. Its options are those of {@code learn}. */
@Command(name = "trial")
final class TrialCommand {
  @Mixin private TargetOptions targetOptions;
  @Mixin private AlgorithmOptions algorithmOptions;
  @Mixin private ModelFiles files;
  @Mixin private CommonOptions common;

  @Option(names = "--validate")
  private @Nullable Path validate;

  @Option(names = "--validation-words", hidden = true)
  private int generatedWords;

  @Option(names = "--result-file", hidden = true)
  private Path resultFile = Path.of("");

  @Option(names = "--model-file", hidden = true)
  private Path modelFile = Path.of("");

  /** Serves a comparison. */
  public static void main(String[] args) throws InterruptedException {
    Main.prepareJvm();
    WorkerLoop.serve(
        arguments -> {
          TrialCommand trial = new TrialCommand();
          Commands.configure(new CommandLine(trial)).parseArgs(arguments.toArray(String[]::new));
          trial.run();
        });
  }

  /** The keys that a target or a learner of an experiment takes. */
  static OptionKeys keys() {
    TrialCommand trial = new TrialCommand();
    return new OptionKeys(
        Commands.configure(new CommandLine(trial)), () -> trial.algorithmOptions.checked());
  }

  private void run() {
    Recorder recorder = new Recorder(resultFile, modelFile);
    try (OpenTarget<?> target = targetOptions.open(common, files, notice -> {})) {
      learn(target, recorder);
    } catch (RuntimeException | OutOfMemoryError | StackOverflowError | LinkageError e) {
      recorder.fail(e);
    }
  }

  private <W> void learn(OpenTarget<W> target, Recorder recorder) {
    LearningOptions options = algorithmOptions.resolve(target.alphabet());
    List<Word> words =
        validate == null
            ? Recorder.validationWords(target.alphabet(), generatedWords)
            : AlgorithmOptions.readWords(validate, target.alphabet());
    Target<W> learned = target.forLearning(options, words);
    recorder.run(
        Learning.of(learned).plugins(common.plugins()).with(defaults -> options),
        learned.automaton().stream().mapToInt(Automaton::states).findFirst(),
        () -> {
          Sample<W> truth =
              Sample.ask(target.forValidation(), words, Parallelism.NONE, Checkpoint.NONE);
          target.finish(Checkpoint.NONE);
          return truth;
        },
        options.acceptance().tolerance());
  }
}
