package org.wfalearn.cli;

import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wfalearn.api.Alphabet;
import org.wfalearn.api.Automaton;
import org.wfalearn.api.InvalidInputException;
import org.wfalearn.api.spi.Semiring;
import org.wfalearn.oracles.Target;
import org.wfalearn.oracles.external.BlackBox;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options that say what is to be learned. */
final class TargetOptions {
  private static final String DEFAULT_SEMIRING = "max-plus";

  @Parameters(
      arity = "0..1",
      paramLabel = "TARGET_FILE",
      description = "An automaton to learn as a black box.")
  private @Nullable Path file;

  @Option(
      names = "--command",
      paramLabel = "CMD",
      description = "A program to learn: it reads a word a line and prints a weight a line.")
  private @Nullable String command;

  @Option(
      names = "--url",
      paramLabel = "URL",
      description = "A service to learn: it answers a POST of words with their weights.")
  private @Nullable String url;

  @Option(
      names = "--alphabet",
      paramLabel = "A,B,C",
      description =
          "The symbols; a command or URL needs them. For a file, default: all of its own.")
  private @Nullable String alphabet;

  @Option(
      names = "--target-semiring",
      paramLabel = "NAME",
      description = "Reads the target in this semiring instead of the model's.")
  private @Nullable String targetSemiring;

  @Mixin private BlackBoxOptions blackBoxOptions = new BlackBoxOptions();

  /** Where the command runs: beside the configuration or experiment file that names it. */
  @Option(names = "--directory", hidden = true)
  private Path directory = Path.of("");

  /**
   * The target, with its answers in the model's semiring. Only a file is touched: no process starts
   * and no journal opens before the first word is asked.
   *
   * @param notices hears of retries and long waits
   */
  OpenTarget<?> open(CommonOptions common, ModelFiles files, Consumer<String> notices) {
    long given = Stream.of(file, command, url).filter(Objects::nonNull).count();
    if (given != 1) {
      throw new InvalidInputException(
          (given == 0 ? "learn needs a target" : "learn takes only one target")
              + ": a file, --command or --url; see wfalearn learn --help");
    }
    Optional<Semiring<?>> ofModel = common.semiring();
    Optional<Semiring<?>> ofTarget =
        targetSemiring == null ? ofModel : Optional.of(common.plugins().semiring(targetSemiring));
    if (file != null) {
      blackBoxOptions.refuseForFile();
      Target<?> target = Target.of(read(file, common, files, ofTarget));
      return OpenTarget.of(target, ofModel.orElse(target.semiring()));
    }
    if (alphabet == null) {
      throw new InvalidInputException(
          (command != null ? "--command" : "--url")
              + " needs --alphabet, such as --alphabet a,b,c");
    }
    Semiring<?> model = ofModel.orElseGet(() -> common.plugins().semiring(DEFAULT_SEMIRING));
    BlackBox box = blackBoxOptions.resolve(command, url, directory).notices(notices);
    return new ExternalTarget<>(box, ofTarget.orElse(model), model, Symbols.parse(alphabet));
  }

  private Automaton<?> read(
      Path path, CommonOptions common, ModelFiles files, Optional<Semiring<?>> semiring) {
    Automaton<?> automaton = files.read(path, common.plugins(), semiring);
    if (alphabet == null) {
      return automaton;
    }
    Alphabet chosen = Symbols.parse(alphabet);
    try {
      return automaton.over(chosen);
    } catch (InvalidInputException e) {
      throw e.at(path + ": --alphabet");
    }
  }
}
