package org.wfalearn.learner.table;

import java.util.List;
import org.wfalearn.api.Text;
import org.wfalearn.api.Word;
import org.wfalearn.api.algebra.Weights;
import org.wfalearn.api.run.Checkpoint;
import org.wfalearn.api.run.LearningRun;
import org.wfalearn.api.run.LearningStopped;

/**
 * What ends a table that keeps growing, beside the run's budget.
 *
 * @param queries the most membership queries that the run may have made
 * @param clock ends the table when it has had its time
 * @param advice what to try instead, in words for a user
 */
public record TableLimits(long queries, Checkpoint clock, String advice) {
  /** A reduction seldom drops more than three prefixes in four. */
  private static final long PREFIXES_PER_STATE = 4;

  private static final long SUFFIXES_AT_LEAST = 4000;

  void check(LearningRun<?> run, int prefixes, int suffixes) {
    run.check();
    clock.check();
    long most = PREFIXES_PER_STATE * run.budget().states();
    if (prefixes > most || suffixes > Math.max(most, SUFFIXES_AT_LEAST)) {
      throw new LearningStopped(
          "it outgrew the limit of " + Text.count(run.budget().states(), "state"));
    }
  }

  <W> Weights<W> ask(LearningRun<W> run, List<Word> words) {
    if (!words.isEmpty() && run.queries().membership() + words.size() > queries) {
      throw new LearningStopped("it outgrew its allowance of " + queries + " queries");
    }
    return run.ask(words);
  }
}
