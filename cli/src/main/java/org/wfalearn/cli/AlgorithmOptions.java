package org.wfalearn.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.wfalearn.api.Alphabet;
import org.wfalearn.api.InvalidInputException;
import org.wfalearn.api.Word;
import org.wfalearn.formats.WordLists;
import org.wfalearn.learner.LearningOptions;
import org.wfalearn.oracles.Equivalence;
import picocli.CommandLine.Option;

/** The options that say how to learn; they mirror {@link LearningOptions}. */
final class AlgorithmOptions {
  @Option(
      names = "--algorithm",
      paramLabel = "NAME",
      description =
          "auto (default), column-closed, van-heerdt, balle-mohri, hybrid, fit, or a plugin's.")
  private @Nullable String algorithm;

  @Option(
      names = "--closure",
      paramLabel = "NAME",
      description = "Overrides the preset's: rows, rows-and-columns.")
  private @Nullable String closure;

  @Option(
      names = "--refinement",
      paramLabel = "NAME",
      description = "Overrides the preset's: balle, maler-pnueli.")
  private @Nullable String refinement;

  @Option(
      names = "--reduction",
      paramLabel = "NAME",
      description = "Overrides the default, such as none or best-effort.")
  private @Nullable String reduction;

  @Option(names = "--solver", paramLabel = "NAME", description = "Overrides the semiring's solver.")
  private @Nullable String solver;

  @Option(
      names = "--equivalence",
      paramLabel = "NAME",
      description =
          "auto (default: exact where it can be decided, else random), exact, random, exhaustive.")
  private @Nullable String equivalence;

  @Option(
      names = "--tests",
      paramLabel = "N",
      description = "Words tried in each round of tests. Default: 1000.")
  private @Nullable Integer tests;

  @Option(
      names = "--max-length",
      paramLabel = "N",
      description = "The longest test. Default: 20, and a few of 80 or more.")
  private @Nullable Integer maxLength;

  @Option(
      names = "--test-words",
      paramLabel = "FILE",
      description = "Tests on this word list instead.")
  private @Nullable Path testWords;

  @Option(
      names = "--tolerance",
      paramLabel = "T",
      description = "The error accepted on a word. Default: rounding error only.")
  private @Nullable Double tolerance;

  @Option(
      names = "--accept-rmse",
      paramLabel = "R",
      description = "Accepts a hypothesis on its RMSE over the tests instead of its worst word.")
  private @Nullable Double acceptRmse;

  @Option(
      names = "--timeout",
      paramLabel = "TIME",
      description = "Such as 60s or 2h. Default: 50s of computing for a table, 10m in all.")
  private @Nullable Duration timeout;

  @Option(
      names = "--max-states",
      paramLabel = "N",
      description = "The most states of the model. Default: 1000.")
  private @Nullable Integer maxStates;

  @Option(
      names = "--max-queries",
      paramLabel = "N",
      description = "The most distinct words asked, tests included. Default: 30000000.")
  private @Nullable Long maxQueries;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The source of all randomness. Default: 0.")
  private @Nullable Long seed;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Threads to compute on; the result is the same. Default: all cores.")
  private @Nullable Integer threads;

  /** The library's options, with the test words read over the target's alphabet. */
  LearningOptions resolve(Alphabet alphabet) {
    return testWords == null ? checked() : checked().testWords(readWords(testWords, alphabet));
  }

  /** The library's options as far as they need no target, each checked for its range. */
  LearningOptions checked() {
    LearningOptions o = LearningOptions.DEFAULT;
    o = set(o, "--algorithm", algorithm, LearningOptions::algorithm);
    o = set(o, "--closure", closure, LearningOptions::closure);
    o = set(o, "--refinement", refinement, LearningOptions::refinement);
    o = set(o, "--reduction", reduction, LearningOptions::reduction);
    o = set(o, "--solver", solver, LearningOptions::solver);
    o =
        set(
            o,
            "--equivalence",
            equivalence,
            (base, name) -> base.equivalence(Equivalence.Method.named(name)));
    o = set(o, "--tests", tests, LearningOptions::tests);
    o = set(o, "--max-length", maxLength, LearningOptions::maxLength);
    o = set(o, "--tolerance", tolerance, LearningOptions::tolerance);
    o = set(o, "--accept-rmse", acceptRmse, LearningOptions::acceptRmse);
    o = set(o, "--timeout", timeout, LearningOptions::timeout);
    o = set(o, "--max-states", maxStates, LearningOptions::maxStates);
    o = set(o, "--max-queries", maxQueries, LearningOptions::maxQueries);
    o = set(o, "--seed", seed, LearningOptions::seed);
    return set(o, "--threads", threads, LearningOptions::threads);
  }

  /** A word list to test or validate on, which would pass anything if it were empty. */
  static List<Word> readWords(Path file, Alphabet alphabet) {
    List<Word> words = WordLists.read(file, alphabet);
    if (words.isEmpty()) {
      throw new InvalidInputException(file + ": the word list is empty");
    }
    return words;
  }

  /** Applies a flag's value, if it has one, and names the flag in a refusal. */
  static <O, T> O set(O options, String flag, @Nullable T value, BiFunction<O, T, O> change) {
    try {
      return value == null ? options : change.apply(options, value);
    } catch (InvalidInputException e) {
      throw e.at(flag);
    }
  }
}
