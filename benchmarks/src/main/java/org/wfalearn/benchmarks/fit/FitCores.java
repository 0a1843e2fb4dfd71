package org.wfalearn.benchmarks.fit;

import java.util.List;
import org.wfalearn.benchmarks.Markdown;

/** What {@code fit} gains from a second core. */
public final class FitCores {
  private FitCores() {}

  /** Takes names of the authors' targets as arguments; by default, {@code wfa0_a20_d20}. */
  public static void main(String[] args) {
    learn("wfa0_a10_d10", 2);
    Markdown.header("Target", "`fit`, one thread, s", "Two threads, s", "Gain", "Same model");
    for (String name : args.length == 0 ? List.of("wfa0_a20_d20") : List.of(args)) {
      Trial one = learn(name, 1);
      Trial two = learn(name, 2);
      boolean same = one.result().model().isIdenticalTo(two.result().model());
      Markdown.row(
          name, one.seconds(), two.seconds(), one.seconds() / two.seconds(), same ? "yes" : "no");
    }
  }

  private static Trial learn(String name, int threads) {
    return Trial.of(
        Problems.authors(name, trial -> true), o -> o.algorithm("fit").threads(threads));
  }
}
