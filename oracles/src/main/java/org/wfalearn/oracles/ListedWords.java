package org.wfalearn.oracles;

import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import org.wfalearn.api.Text;
import org.wfalearn.api.Word;
import org.wfalearn.api.run.Prediction;

/** A user's list of test words. All are tried each round, and the worst is the counterexample. */
record ListedWords(List<Word> words) implements TestSuite {
  @Override
  public Iterator<List<Word>> batches(int states) {
    return List.of(words).iterator();
  }

  @Override
  public double size() {
    return words.size();
  }

  @Override
  public String describe(int count) {
    return Text.count(count, "listed test");
  }

  @Override
  public Comparator<Prediction<?>> order() {
    return Comparator.<Prediction<?>>comparingDouble(Prediction::error)
        .reversed()
        .thenComparing(TestSuite.super.order());
  }
}
