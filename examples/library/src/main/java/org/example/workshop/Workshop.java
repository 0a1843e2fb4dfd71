package org.example.workshop;

import org.wfalearn.api.Alphabet;
import org.wfalearn.api.Automaton;
import org.wfalearn.api.run.LearningResult;
import org.wfalearn.learner.Learning;
import org.wfalearn.maxplus.MaxPlus;

/** Each step takes two minutes, and a piece that has been painted needs half an hour to dry. */
public final class Workshop {
  private Workshop() {}

  /** Learns the time of any sequence of steps, and prints that of one. */
  public static void main(String[] args) {
    LearningResult<Double> result =
        Learning.over(MaxPlus.INSTANCE, Alphabet.of("load", "drill", "paint"))
            .from(steps -> 2.0 * steps.length() + (steps.symbols().contains("paint") ? 30 : 0))
            .run();
    Automaton<Double> model = result.model();
    System.out.println(result.status() + " with " + model.states() + " states");
    System.out.println(model.weightOf("load", "paint", "drill"));
  }
}
