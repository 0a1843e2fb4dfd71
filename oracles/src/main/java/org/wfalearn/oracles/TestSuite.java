package org.wfalearn.oracles;

import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import org.wfalearn.api.Automaton;
import org.wfalearn.api.Word;
import org.wfalearn.api.run.Prediction;

/** The words that an equivalence query tries. */
interface TestSuite {
  /**
   * One round's words for a hypothesis of this many states. Each batch is asked before the next is
   * drawn, and a round ends early at a batch that fails.
   */
  Iterator<List<Word>> batches(int states);

  /** The same for a suite that looks at the hypothesis itself. */
  default Iterator<List<Word>> batches(Automaton<?> hypothesis) {
    return batches(hypothesis.states());
  }

  /** At most how many words a round has. */
  double size();

  /** What a round of this many words was, to follow "passed". */
  String describe(int words);

  /** Which failure makes the best counterexample: by default the shortest. */
  default Comparator<Prediction<?>> order() {
    return Comparator.comparing(Prediction::word);
  }
}
