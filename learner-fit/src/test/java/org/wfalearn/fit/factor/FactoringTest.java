package org.wfalearn.fit.factor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.wfalearn.fit.model.Candidate;
import org.wfalearn.fit.model.Model;
import org.wfalearn.fit.model.ModelFixtures;
import org.wfalearn.fit.sample.Objective;
import org.wfalearn.fit.sample.ScriptedTeacher;

class FactoringTest {
  private final SplittableRandom random = new SplittableRandom(1);
  private final Model target =
      ModelFixtures.finite(ModelFixtures.shop(6, 4, random)).map(time -> time / 64);
  private final ScriptedTeacher teacher = ScriptedTeacher.of(target);
  private final Objective objective = teacher.objective(1000, 1e-7);

  @Test
  void shrinksAnExactModelWithoutAsking() {
    int asked = teacher.answers.size();
    Model wasteful = ModelFixtures.withCopy(target, 1);
    Candidate factored =
        Factoring.smallerThan(objective, objective.measure(wasteful), random).orElseThrow();
    assertEquals(4, factored.states());
    assertTrue(objective.isExact(factored));
    assertEquals(asked, teacher.answers.size());
  }

  @Test
  void findsNoCoverBelowTheStatesThatAreNeeded() {
    assertTrue(Factoring.smallerThan(objective, objective.measure(target), random).isEmpty());
  }
}
