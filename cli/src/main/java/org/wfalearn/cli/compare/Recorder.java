package org.wfalearn.cli.compare;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wfalearn.api.Alphabet;
import org.wfalearn.api.InvalidInputException;
import org.wfalearn.api.Word;
import org.wfalearn.api.run.BlackBoxException;
import org.wfalearn.api.run.Checkpoint;
import org.wfalearn.api.run.LearningResult;
import org.wfalearn.api.run.Parallelism;
import org.wfalearn.api.run.Score;
import org.wfalearn.formats.ModelWriter;
import org.wfalearn.learner.Learning;
import org.wfalearn.learner.LearningFailure;
import org.wfalearn.oracles.Sample;
import org.wfalearn.oracles.Scoring;

/**
 * Makes one run inside a worker, and writes its model and then its result.
 *
 * @param result the file for the result
 * @param model the file for the model
 */
public record Recorder(Path result, Path model) {
  private static final int VALIDATION_LENGTH = 20;

  /** Words of length 1 to 20 with uniform letters, the same for every learner and seed. */
  public static List<Word> validationWords(Alphabet alphabet, int count) {
    Random random = new Random(0x5A11D);
    return Stream.generate(
            () ->
                alphabet.wordOf(
                    IntStream.generate(() -> random.nextInt(alphabet.size()))
                        .limit(1L + random.nextInt(VALIDATION_LENGTH))
                        .toArray()))
        .limit(alphabet.size() == 0 ? 0 : count)
        .toList();
  }

  /**
   * Learns, validates and records.
   *
   * @param truth asks the validation words, once learning has ended
   */
  public <W> void run(
      Learning<W> learning, OptionalInt targetStates, Supplier<Sample<W>> truth, double tolerance) {
    Scoring scoring = new Scoring(tolerance, Parallelism.NONE, Checkpoint.NONE);
    Audit audit = new Audit(scoring);
    Measurement measured;
    try {
      LearningResult<W> learned = learning.listener(audit).run();
      measured = save(learned);
      Score score = scoring.score(learned.model(), truth.get());
      if (score.words() > 0) {
        measured
            .with(Measure.VALIDATION_WORDS, score.words())
            .with(Measure.RMSE, score.rmse())
            .with(Measure.MAX_ERROR, score.maxError())
            .with(Measure.WITHIN, score.withinTolerance());
      }
    } catch (LearningFailure failure) {
      measured = save(failure.partial()).with(Measure.STATUS, Measurement.FAILED);
    }
    if (targetStates.isPresent()) {
      measured.with(Measure.TARGET_STATES, targetStates.getAsInt());
    }
    measured.with(Measure.UNFAITHFUL, audit.unfaithful()).write(result);
  }

  /** Records a run that could not be made. */
  public void fail(Throwable cause) {
    boolean explained =
        cause instanceof InvalidInputException || cause instanceof BlackBoxException;
    Measurement.failed(explained ? String.valueOf(cause.getMessage()) : cause.toString())
        .write(result);
  }

  private Measurement save(LearningResult<?> learned) {
    new ModelWriter().write(learned.model(), model);
    return new Measurement()
        .with(Measure.STATUS, learned.status().label())
        .with(Measure.REASON, learned.reason())
        .with(Measure.ALGORITHM, learned.algorithm())
        .with(Measure.SEMIRING, learned.model().semiring().name())
        .with(Measure.STATES, learned.model().states())
        .with(Measure.MEMBERSHIP, learned.queries().membership())
        .with(Measure.TESTS, learned.queries().tests())
        .with(Measure.EQUIVALENCE, learned.queries().equivalence())
        .with(Measure.SYMBOLS, learned.queries().symbols())
        .with(Measure.SECONDS, learned.time().toMillis() / 1000.0);
  }
}
