package org.wfalearn.fit.model;

import java.util.Arrays;

/** A model with its best paths on the examples as they were when it was fitted. */
public record Candidate(Model model, BestPaths paths) {
  /** Returns the number of the model's states. */
  public int states() {
    return model.states;
  }

  /** Estimates the mean absolute error on new words: each arc in use has fitted some noise. */
  public double error() {
    return paths.error() * optimism();
  }

  /** Estimates the root mean squared error on new words. */
  public double rmse() {
    return paths.rmse() * optimism();
  }

  /** Returns how many arcs are on the path of a word that is not absent. */
  public int arcsInUse() {
    return (int) Arrays.stream(paths.uses(model)).filter(uses -> uses > 0).count();
  }

  private double optimism() {
    return 1 + (double) arcsInUse() / paths.examples.size();
  }
}
