package org.example.bottleneck;

import org.wfalearn.api.Automaton;
import org.wfalearn.api.Word;
import org.wfalearn.api.spi.CounterexamplePolicy;
import org.wfalearn.api.spi.Table;

/**
 * Adds only the shortest new suffix of a counterexample that the hypothesis gets wrong after some
 * prefix of the table. The whole counterexample is one, after the empty prefix.
 */
public final class FirstFailure implements CounterexamplePolicy {
  @Override
  public String name() {
    return "first-failure";
  }

  @Override
  public String description() {
    return "adds the shortest suffix that the hypothesis gets wrong after a known prefix";
  }

  @Override
  public <W> void refine(Table<W> table, Automaton<W> hypothesis, Word counterexample) {
    for (int length = 1; length <= counterexample.length(); length++) {
      Word suffix = counterexample.suffix(length);
      boolean fails =
          table.prefixes().stream()
              .map(prefix -> prefix.concat(suffix))
              .anyMatch(word -> !table.weightOf(word).equals(hypothesis.weightOf(word)));
      if (fails && table.addSuffix(suffix)) {
        return;
      }
    }
  }
}
