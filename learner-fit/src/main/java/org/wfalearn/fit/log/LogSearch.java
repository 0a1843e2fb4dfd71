package org.wfalearn.fit.log;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wfalearn.api.Text;
import org.wfalearn.fit.anneal.Annealing;
import org.wfalearn.fit.compute.Compute;
import org.wfalearn.fit.log.SizeChoice.Judged;
import org.wfalearn.fit.model.Candidate;
import org.wfalearn.fit.model.Model;
import org.wfalearn.fit.sample.AnswerScale;
import org.wfalearn.fit.sample.Objective;
import org.wfalearn.fit.sample.Teacher.WeighedWord;
import org.wfalearn.fit.sample.TrainingSet;
import org.wfalearn.fit.states.BackwardElimination;
import org.wfalearn.fit.weights.PathRegression;
import org.wfalearn.fit.weights.SpareArcs;

/**
 * The search for the model of a log: anneals ever larger models while they predict the rows for
 * choosing better, removes the states that those rows do not miss, and fits the weights of the
 * choice to both sets of rows. It is not told what error is accepted, so that changes no model.
 */
public final class LogSearch {
  /** The sizes to anneal. A system is found far more often with states to spare. */
  private static final int[] SIZES = {4, 8, 12, 16, 24, 32, 48, 64, 96};

  /**
   * No size is annealed that has more arcs than this for each row: it would learn them by heart.
   */
  private static final int ARCS_PER_ROW = 4;

  /** Sizes in a row that may gain nothing. More spends longer on noise. */
  private static final int MOST_SETBACKS = 3;

  /** Multiply-adds without a gain after which no size is begun: a few seconds of one core. */
  private static final long PATIENCE = 20_000_000_000L;

  /** Multiply-adds in all after which a size is begun only if the last gained much. */
  private static final long USUAL_WORK = 80_000_000_000L;

  /** A size that leaves less than this share of the loss has gained much. More grows for longer. */
  private static final double LARGE_GAIN = 0.6;

  /**
   * A model that gives every training row is the system's if it gives this share of the others too.
   * With less, one that has learned a small log by heart could pass.
   */
  private static final double CONVINCING = 0.9;

  /** Symbols of the rows that models are fitted to. More slows each step, and shows rarer arcs. */
  private static final long WORKING_SYMBOLS = 200_000;

  /** The same for the last fit of an inexact model. More averages out more noise. */
  private static final long FINAL_SYMBOLS = 2_000_000;

  /** The most words that the scale is fitted to. More takes longer, and hardly moves it. */
  private static final int WORDS_FOR_SCALE = 20_000;

  /** Errors below this, in units of the scale, are none. Less slows every polishing. */
  private static final double PRECISION = 1e-7;

  /** Where most rows are nearer than this, in those units, the others may be outliers. */
  private static final double OUTLIER = 0.02;

  /** The most rounds of polishing before outliers are told. Idle rounds usually stop it sooner. */
  private static final int ROUNDS_TO_FINISH = 30;

  /**
   * What to search for. No word is in the lists twice, and each is in random order.
   *
   * @param letters the size of the alphabet
   * @param training the rows to fit models to
   * @param choosing the rows on which to choose among them
   * @param states the most states of the result
   * @param seed the source of all randomness
   */
  public record Task(
      int letters, List<WeighedWord> training, List<WeighedWord> choosing, int states, long seed) {}

  /** Hears how the search is going. */
  public interface Audience {
    /** Takes a model, in the units of the log, that would do should the search be stopped. */
    void offer(Model model);

    /** Takes what the search is doing. */
    void report(String activity);
  }

  private final Task task;
  private final Audience audience;
  private final SplittableRandom random;
  private final Objective objective;
  private final SizeChoice choice;

  private LogSearch(Compute compute, Task task, Audience audience) {
    this.task = task;
    this.audience = audience;
    this.random = new SplittableRandom(task.seed()).split();
    TrainingSet sample = RecordedTeacher.sample(task.letters(), task.training(), WORKING_SYMBOLS);
    AnswerScale scale =
        AnswerScale.of(task.letters(), sample.raw().atMost(WORDS_FOR_SCALE, random));
    this.objective = new Objective(compute, sample, scale, PRECISION);
    this.choice = new SizeChoice(objective, task.choosing());
  }

  /** Returns the model, in the units of the log. */
  public static Model run(Compute compute, Task task, Audience audience) {
    LogSearch search = new LogSearch(compute, task, audience);
    return search.finish(search.grow().orElseGet(search::shrink));
  }

  /** Anneals ever larger models, and returns the first that is the system's, if there is one. */
  private Optional<Candidate> grow() {
    Judged line = fitted(new Model(task.letters(), 1));
    keep(line);
    if (isConvincing(line)) {
      return Optional.of(line.candidate());
    }
    Compute compute = objective.compute();
    long progressAt = 0;
    int setbacks = 0;
    for (int size : sizes()) {
      Judged before = choice.chosen();
      Judged reached = anneal(size);
      keep(reached);
      if (isConvincing(reached)) {
        return Optional.of(reached.candidate());
      }
      double left = choice.chosen().loss() / before.loss();
      setbacks = left < 1 ? 0 : setbacks + 1;
      progressAt = left < 1 ? compute.workDone() : progressAt;
      if (setbacks == MOST_SETBACKS
          || compute.workDone() - progressAt > PATIENCE
          || (compute.workDone() > USUAL_WORK && left > LARGE_GAIN)
          || size > task.states()) {
        break;
      }
    }
    return Optional.empty();
  }

  /** Returns the sizes that there are rows enough for, or else just two states. */
  private int[] sizes() {
    long most = (long) ARCS_PER_ROW * task.training().size() / Math.max(1, task.letters());
    int[] sizes = IntStream.of(SIZES).filter(size -> (long) size * size <= most).toArray();
    return sizes.length > 0 ? sizes : new int[] {2};
  }

  /** Returns the best of one or two attempts, cut to the limit on states. */
  private Judged anneal(int size) {
    audience.report("annealing " + size + " states");
    Judged best = attempt(size);
    if (size <= Annealing.CHEAP_STATES && !isConvincing(best)) {
      Judged other = attempt(size);
      best = isConvincing(other) ? other : SizeChoice.better(best, other);
    }
    if (best.states() <= task.states()) {
      return best;
    }
    audience.report("pruning to " + Text.count(task.states(), "state"));
    return fitted(
        new BackwardElimination(objective, random).dropTo(best.candidate(), task.states()).model());
  }

  private Judged attempt(int size) {
    Judged annealed = fitted(new Annealing(objective, random).afresh(size, 1));
    if (!ExactFit.isNear(annealed.candidate())) {
      return annealed;
    }
    Judged nearer = choice.judge(new ExactFit(objective, random).approach(annealed.candidate()));
    return isConvincing(nearer) || !annealed.outweighs(nearer) ? nearer : annealed;
  }

  /**
   * Fits the weights by least squares, which suits noise, or by polishing, which suits outliers.
   */
  private Judged fitted(Model model) {
    return SizeChoice.better(
        choice.judge(PathRegression.settle(objective, model)),
        choice.judge(PathRegression.polish(objective, model, PathRegression.ROUNDS_TO_JUDGE)));
  }

  private boolean isConvincing(Judged model) {
    return objective.isExact(model.candidate()) && model.shareRight() >= CONVINCING;
  }

  private void keep(Judged model) {
    choice.keep(model);
    audience.offer(SpareArcs.export(objective, choice.chosen().candidate()));
  }

  /** Removes states from the choice for as long as it is not worth them. */
  private Candidate shrink() {
    Judged start = choice.chosen();
    audience.report("looking for fewer than " + Text.count(start.states(), "state"));
    new BackwardElimination(objective, random)
        .dropWhile(
            start.candidate(),
            smaller -> {
              Judged judged = SizeChoice.better(choice.judge(smaller), fitted(smaller.model()));
              keep(judged);
              return choice.chosen().states() <= judged.states();
            });
    return choice.chosen().candidate();
  }

  /** Fits the chosen model to the rows for choosing as well. */
  private Model finish(Candidate chosen) {
    audience.report("fitting " + Text.count(chosen.states(), "state") + " to all rows");
    List<WeighedWord> rows =
        Stream.concat(task.choosing().stream(), task.training().stream()).toList();
    return Optional.of(chosen)
        .filter(ExactFit::isNear)
        .flatMap(near -> exactly(near, rows))
        .or(() -> exactlyButForOutliers(chosen, rows))
        .orElseGet(() -> approximately(chosen, rows));
  }

  private Optional<Model> exactly(Candidate chosen, List<WeighedWord> rows) {
    Objective all = on(rows, WORKING_SYMBOLS);
    ExactFit fit = new ExactFit(all, random);
    Candidate exact = fit.complete(chosen.model());
    // Further states must be for the rare rows of a model that has the others right.
    int most = choice.judge(chosen).shareRight() >= CONVINCING ? task.states() : chosen.states();
    return all.isExact(exact) && exact.states() <= most
        ? Optional.of(fit.export(exact))
        : Optional.empty();
  }

  /** Least squares would spread the error of a few rows over all the others. */
  private Optional<Model> exactlyButForOutliers(Candidate chosen, List<WeighedWord> rows) {
    Candidate polished = PathRegression.polish(objective, chosen.model(), ROUNDS_TO_FINISH);
    double[] errors = new SizeChoice(objective, rows).judge(polished).errors();
    List<WeighedWord> others =
        IntStream.range(0, errors.length)
            .filter(w -> errors[w] < OUTLIER)
            .mapToObj(rows::get)
            .toList();
    return others.size() < CONVINCING * rows.size() || others.size() == rows.size()
        ? Optional.empty()
        : exactly(polished, others);
  }

  private Model approximately(Candidate chosen, List<WeighedWord> rows) {
    Objective all = on(rows, FINAL_SYMBOLS);
    Candidate settled = PathRegression.settle(all, chosen.model());
    Candidate polished = PathRegression.polish(all, chosen.model(), PathRegression.ROUNDS_TO_JUDGE);
    Candidate best = loss(polished) < loss(settled) ? polished : settled;
    if (all.sample().hasAbsentWords()) {
      return SpareArcs.export(all, best);
    }
    Candidate sparse = all.measure(WeakArcs.remove(all.compute(), best));
    Candidate resettled = PathRegression.settle(all, sparse.model());
    return all.scale().undo((loss(resettled) < loss(sparse) ? resettled : sparse).model());
  }

  private static double loss(Candidate candidate) {
    return candidate.paths().error() * candidate.paths().rmse();
  }

  private Objective on(List<WeighedWord> rows, long symbols) {
    TrainingSet sample = RecordedTeacher.sample(task.letters(), rows, symbols);
    return new Objective(objective.compute(), sample, objective.scale(), PRECISION);
  }
}
