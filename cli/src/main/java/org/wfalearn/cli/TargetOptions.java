package org.wfalearn.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.wfalearn.api.Alphabet;
import org.wfalearn.api.Automaton;
import org.wfalearn.api.InvalidInputException;
import org.wfalearn.api.spi.Semiring;
import org.wfalearn.oracles.Target;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options that say what is to be learned. */
final class TargetOptions {
  @Parameters(
      arity = "0..1",
      paramLabel = "TARGET_FILE",
      description = "An automaton to learn as a black box.")
  private @Nullable Path file;

  @Option(
      names = "--alphabet",
      paramLabel = "A,B,C",
      description = "The symbols. For a file, default: all of its own.")
  private @Nullable String alphabet;

  @Option(
      names = "--target-semiring",
      paramLabel = "NAME",
      description = "Reads the target in this semiring instead of the model's.")
  private @Nullable String targetSemiring;

  /** The target, with its answers in the model's semiring. */
  Target<?> open(CommonOptions common, ModelFiles files) {
    if (file == null) {
      throw new InvalidInputException("learn needs a target; see wfalearn learn --help");
    }
    Optional<Semiring<?>> ofModel = common.semiring();
    Optional<Semiring<?>> ofTarget =
        targetSemiring == null ? ofModel : Optional.of(common.plugins().semiring(targetSemiring));
    Automaton<?> automaton = files.read(file, common.plugins(), ofTarget);
    if (alphabet != null) {
      Alphabet chosen = Symbols.parse(alphabet);
      try {
        automaton = automaton.over(chosen);
      } catch (InvalidInputException e) {
        throw e.at(file + ": --alphabet");
      }
    }
    Target<?> target = Target.of(automaton);
    return ofModel.isEmpty() || ofModel.get().name().equals(target.semiring().name())
        ? target
        : target.in(ofModel.get());
  }
}
