package org.wfalearn.learner.table;

import java.util.HashSet;
import java.util.Set;
import org.wfalearn.api.Automaton;
import org.wfalearn.api.Word;
import org.wfalearn.api.spi.CounterexamplePolicy;
import org.wfalearn.api.spi.Table;

/** The ways in which the paper adds a counterexample to the table. */
public final class Refinements {
  private Refinements() {}

  /** Adds only what follows the longest known prefix and one more symbol, with its suffixes. */
  public static final class Balle implements CounterexamplePolicy {
    @Override
    public String name() {
      return "balle";
    }

    @Override
    public String description() {
      return "adds the suffixes of what follows the longest known prefix and one symbol";
    }

    @Override
    public <W> void refine(Table<W> table, Automaton<W> hypothesis, Word counterexample) {
      Set<Word> prefixes = new HashSet<>(table.prefixes());
      int known = 0;
      while (known < counterexample.length()
          && prefixes.contains(counterexample.prefix(known + 1))) {
        known++;
      }
      table.addSuffix(counterexample.suffix(Math.max(0, counterexample.length() - known - 1)));
    }
  }

  /** Adds every suffix of the counterexample. */
  public static final class MalerPnueli implements CounterexamplePolicy {
    @Override
    public String name() {
      return "maler-pnueli";
    }

    @Override
    public String description() {
      return "adds every suffix of the counterexample";
    }

    @Override
    public <W> void refine(Table<W> table, Automaton<W> hypothesis, Word counterexample) {
      table.addSuffix(counterexample);
    }
  }
}
