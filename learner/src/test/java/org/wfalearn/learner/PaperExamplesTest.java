package org.wfalearn.learner;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wfalearn.api.run.LearningResult;
import org.wfalearn.api.run.Status;
import org.wfalearn.api.testing.Automata;
import org.wfalearn.maxplus.MaxPlus;
import org.wfalearn.maxplus.MaxPlusExact;

class PaperExamplesTest {
  private static final MaxPlus MAX = MaxPlus.INSTANCE;

  @ParameterizedTest
  @CsvSource({"column-closed, 15, 2", "van-heerdt, 23, 3"})
  void theThreeStateExampleIsProved(String algorithm, int words, int rounds) {
    LearningResult<Double> result =
        Learning.of(Automata.paper(MAX)).with(o -> o.algorithm(algorithm)).run();
    assertEquals(Status.PROVED, result.status());
    assertEquals(3, result.model().states());
    assertEquals(words, result.queries().words());
    assertEquals(rounds, result.queries().equivalence());
    Automata.assertAgree(Automata.paper(MAX), result.model(), 9);
  }

  @Test
  void theHybridStallsOnAb() {
    LearningResult<Double> result =
        Learning.of(Automata.paper(MAX)).with(o -> o.algorithm("hybrid")).run();
    assertEquals(Status.STALLED, result.status());
    assertTrue(result.reason().contains("\"a b\""), result.reason());
  }

  @ParameterizedTest
  @CsvSource({
    "rows, balle, STALLED",
    "rows, maler-pnueli, PROVED",
    "rows-and-columns, balle, PROVED",
    "rows-and-columns, maler-pnueli, PROVED"
  })
  void anyClosureCombinesWithAnyRefinement(String closure, String refinement, Status status) {
    assertEquals(
        status,
        Learning.of(Automata.paper(MaxPlusExact.INSTANCE))
            .with(o -> o.closure(closure).refinement(refinement))
            .run()
            .status());
  }

  @ParameterizedTest
  @ValueSource(strings = {"column-closed", "van-heerdt"})
  void theDivergentExampleStopsInsideClosure(String algorithm) {
    LearningResult<Double> result =
        Learning.of(Automata.divergent(MAX)).with(o -> o.algorithm(algorithm).maxStates(20)).run();
    assertEquals(Status.STOPPED, result.status());
    assertTrue(result.reason().startsWith("the table keeps growing"), result.reason());
    assertEquals(0, result.model().weightOf("a", "a"));
  }
}
