package org.wfalearn.benchmarks.fit;

import java.util.function.UnaryOperator;
import org.wfalearn.api.Word;
import org.wfalearn.api.run.LearningResult;
import org.wfalearn.learner.LearningOptions;

/**
 * One run, scored on the validation words.
 *
 * @param result what the run returned
 * @param right the share of the words whose weight is within 1e-6
 * @param rmse the root mean squared error
 */
record Trial(LearningResult<Double> result, double right, double rmse) {
  static Trial of(Problem problem, UnaryOperator<LearningOptions> options) {
    LearningResult<Double> result = problem.learning().get().with(options).run();
    int right = 0;
    double squares = 0;
    for (Word word : problem.validation()) {
      double actual = problem.truth().apply(word);
      double predicted = result.model().weightOf(word);
      double error = actual == predicted ? 0 : Math.abs(actual - predicted);
      right += error <= 1e-6 ? 1 : 0;
      squares += error * error;
    }
    int count = problem.validation().size();
    return new Trial(result, (double) right / count, Math.sqrt(squares / count));
  }

  int states() {
    return result.model().states();
  }

  long words() {
    return result.queries().words();
  }

  double seconds() {
    return result.time().toNanos() / 1e9;
  }
}
