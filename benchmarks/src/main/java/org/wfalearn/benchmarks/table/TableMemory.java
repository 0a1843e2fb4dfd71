package org.wfalearn.benchmarks.table;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.wfalearn.api.Automaton;
import org.wfalearn.api.run.Cancellation;
import org.wfalearn.api.run.LearningListener;
import org.wfalearn.api.run.Progress;
import org.wfalearn.benchmarks.Markdown;
import org.wfalearn.learner.Learning;

/** The live heap of a table that keeps growing, at one million and at ten million words. */
public final class TableMemory {
  private TableMemory() {}

  /** Takes no arguments. */
  public static void main(String[] args) {
    Automaton<Double> target = new AuthorsTarget("wfa0_a5_d50").automaton();
    Markdown.header("Words", "Prefixes", "Suffixes", "Seconds", "Live heap, MB", "Bytes a word");
    Cancellation done = new Cancellation();
    long before = liveBytes();
    Deque<Long> marks = new ArrayDeque<>(List.of(1_000_000L, 10_000_000L));
    LearningListener meter =
        new LearningListener() {
          @Override
          public void progress(Progress now) {
            long words = now.queries().words();
            if (!marks.isEmpty() && words >= marks.element()) {
              long live = liveBytes() - before;
              Markdown.row(
                  words,
                  now.prefixes(),
                  now.suffixes(),
                  now.elapsed().toMillis() / 1e3,
                  live >> 20,
                  (double) live / words);
              marks.remove();
            }
            if (marks.isEmpty()) {
              done.cancel("measured");
            }
          }
        };
    Learning.of(target)
        .with(o -> o.algorithm("column-closed").tolerance(AuthorsTarget.TOLERANCE))
        .with(o -> o.maxStates(100_000).timeout(Duration.ofMinutes(10)))
        .listener(meter)
        .cancellation(done)
        .run();
  }

  private static long liveBytes() {
    System.gc();
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
  }
}
