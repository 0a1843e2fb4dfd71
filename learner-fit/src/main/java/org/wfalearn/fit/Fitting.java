package org.wfalearn.fit;

import java.util.SplittableRandom;
import org.wfalearn.api.Automaton;
import org.wfalearn.api.Text;
import org.wfalearn.api.run.Acceptance;
import org.wfalearn.api.run.LearningRun;
import org.wfalearn.api.run.Outcome;
import org.wfalearn.api.run.Status;
import org.wfalearn.api.run.Verdict;
import org.wfalearn.fit.Search.Ending;

/** The ways of using a search in one run: alone, after a table that grew, after one that closed. */
final class Fitting<W> {
  /** Multiply-adds to go on for without progress: some ten seconds of one core. */
  private static final long PATIENCE = 100_000_000_000L;

  /** The same when there is a model already, for each of its states squared. */
  private static final long SHRINKING_PATIENCE = 100_000_000;

  /** The queries that the table gets when fitting has failed. */
  private static final long SECOND_ALLOWANCE = 20_000;

  private final LearningRun<W> run;
  private final Translation<W> translation;

  Fitting(LearningRun<W> run) {
    this.run = run;
    this.translation = new Translation<>(run.semiring(), run.alphabet());
  }

  Outcome<W> learn() {
    RunTeacher<W> teacher = new RunTeacher<>(run, translation);
    // The words of tests and of earlier runs are as good as random ones; those of a table are not.
    int inherited = (int) Math.max(0, run.known().size() - run.queries().membership());
    Ending ending = search(teacher, limits(run.budget().states(), true, PATIENCE), inherited);
    return teacher.accepted().orElseGet(() -> giveUp(whyNot(teacher, ending)));
  }

  /** Tests the best model first: its error on the words that it was fitted to would flatter it. */
  private Outcome<W> giveUp(String reason) {
    Automaton<W> best = run.giveUp(Status.STOPPED, reason).model();
    Verdict verdict = run.test(best);
    // A model that is known to be wrong on some word can still pass on average.
    boolean passes = verdict.accepted() && run.acceptance().rmse().isPresent();
    return passes || verdict.kind() == Verdict.Kind.PROVED
        ? Outcome.accepted(best, verdict)
        : run.giveUp(Status.STOPPED, reason);
  }

  /** Fits; and if that fails, tries the table again, which is better at counters and the like. */
  Outcome<W> carryOn() {
    Outcome<W> fitted = learn();
    if (fitted.status().isSuccess() || run.budget().maxStates().isPresent()) {
      return fitted;
    }
    run.report("column-closed", "closing the table again");
    Outcome<W> table = run.learnByTable(run.queries().membership() + SECOND_ALLOWANCE);
    run.check();
    return table.status().isSuccess() ? table : run.giveUp(Status.STOPPED, fitted.reason());
  }

  /**
   * Fits to the table's model, which costs no membership query, and keeps the better of the two.
   */
  Outcome<W> shrink(Outcome<W> table) {
    Model model = translation.model(table.model());
    if (model.states == 1 || lowerBound(model) >= model.states) {
      return table;
    }
    RunTeacher<W> examiner = new RunTeacher<>(run, translation);
    long patience = Math.min(PATIENCE / 4, SHRINKING_PATIENCE * model.states * model.states);
    search(
        new ModelTeacher(new PlainKernel(), model, examiner),
        limits(model.states - 1, false, patience),
        0);
    return examiner.accepted().filter(fitted -> isBetter(fitted, table)).orElse(table);
  }

  /** A proof is given up only for a model that is smaller by three states and by a quarter. */
  private static boolean isBetter(Outcome<?> fitted, Outcome<?> table) {
    int saved = table.model().states() - fitted.model().states();
    return fitted.status() == Status.PROVED
        || table.status() != Status.PROVED
        || (saved >= 3 && 4 * saved >= table.model().states());
  }

  private int lowerBound(Model model) {
    SplittableRandom random = new SplittableRandom(run.seed());
    int[][] words = new int[100][];
    for (int w = 0; w < words.length; w++) {
      words[w] = random.ints(random.nextInt(9), 0, model.letters).toArray();
    }
    return StateBound.of(new PlainKernel(), model, words, random);
  }

  private Limits limits(int states, boolean approximate, long patience) {
    Acceptance acceptance = run.acceptance();
    return new Limits(
        acceptance.tolerance(), acceptance.rmse().orElse(0), states, approximate, patience);
  }

  private Ending search(Teacher teacher, Limits limits, int inherited) {
    try (Crew crew = new Crew(run.parallelism().threads())) {
      Machine machine = new Machine(new WarmingKernel(), crew, run::check);
      return new Search(machine, teacher, limits, run.seed(), inherited).run();
    }
  }

  private String whyNot(Teacher teacher, Ending ending) {
    if (ending == Ending.TOO_STEEP) {
      return "the answers grow faster than the words' length, which those of a "
          + run.semiring().name()
          + " automaton cannot";
    }
    if (teacher.allowance() == 0) {
      return "fitting found no exact model within the limit of "
          + run.budget().queries()
          + " queries";
    }
    if (run.budget().maxStates().isPresent()) {
      return "this is the best that fitting found within the limit of "
          + Text.count(run.budget().states(), "state");
    }
    return "fitting has stopped making progress; the black box may be no "
        + run.semiring().name()
        + " automaton, or noisy, in which case try a higher --accept-rmse";
  }
}
