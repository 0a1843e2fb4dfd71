package org.wfalearn.fit.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wfalearn.fit.compute.Compute;
import org.wfalearn.fit.model.Candidate;
import org.wfalearn.fit.model.Examples;
import org.wfalearn.fit.model.Model;
import org.wfalearn.fit.model.ModelFixtures;
import org.wfalearn.fit.sample.AnswerScale;
import org.wfalearn.fit.sample.Objective;
import org.wfalearn.fit.sample.ScriptedTeacher;
import org.wfalearn.fit.search.ExactRefinement.Refined;
import org.wfalearn.fit.search.Search.Termination;
import org.wfalearn.fit.search.Submission.Reply;

/** The search and its phases, against a teacher of known answers. */
class SearchPhasesTest {
  private static final long PATIENCE = 10_000_000_000L;
  private static final Goal EXACT = new Goal(0, 0, 1000, true, PATIENCE);

  private final SplittableRandom random = new SplittableRandom(1);
  private final Model target = ModelFixtures.gaussian(3, 6, random);
  private final ScriptedTeacher teacher = ScriptedTeacher.of(target);

  private SearchContext context(Goal goal) {
    SearchContext context = SearchContext.start(Compute.serial(), teacher, goal, 1, 0);
    context.words().askPlainUpTo(1000);
    return context;
  }

  /** In the units of the answers, so that the target itself fits. */
  private static Objective unscaled(SearchContext context) {
    return new Objective(
        context.compute(), context.sample(), new AnswerScale(new double[4], 1, 1), 1e-7);
  }

  @ParameterizedTest
  @ValueSource(ints = {6, 9})
  void findsDenseSystemFromNothing(int states) {
    Model system = ModelFixtures.gaussian(4, states, random);
    ScriptedTeacher own = ScriptedTeacher.of(system);
    Search search = Search.start(Compute.serial(), own, EXACT, 1, 0);
    assertEquals(
        Optional.of(Termination.ACCEPTED),
        Stream.generate(search::tryNextSize).flatMap(Optional::stream).findFirst());
    assertEquals(states, own.lastTested().states);
    assertEquals(1, ModelFixtures.agreement(system, own.lastTested()), 0.002);
  }

  @Test
  void refinementMakesNearModelExactAndSmallest() {
    SearchContext context = context(EXACT);
    Model near =
        ModelFixtures.withCopy(target, 1).map(weight -> weight + 0.005 * random.nextGaussian());
    assertTrue(
        ExactRefinement.refine(context, new FreshStates(context), unscaled(context), near, 7)
            .accepted());
    assertEquals(6, teacher.tested.get(0).states);
    assertEquals(6, teacher.lastTested().states);
    assertEquals(1, ModelFixtures.agreement(target, teacher.lastTested()), 0.002);
  }

  @Test
  void refinementSubmitsNoModelAboveTheLimit() {
    SearchContext context = context(new Goal(0, 0, 5, true, PATIENCE));
    Refined refined =
        ExactRefinement.refine(context, new FreshStates(context), unscaled(context), target, 1);
    assertTrue(refined.isExact());
    assertFalse(refined.accepted());
    assertEquals(List.of(), teacher.tested);
  }

  @Test
  void additionSuppliesTheStateThatRefinementLacks() {
    SearchContext context = context(EXACT);
    Model lacking = target.without(0);
    assertFalse(
        ExactRefinement.refine(context, new FreshStates(context), unscaled(context), lacking, 1)
            .isExact());
    assertTrue(new StateAddition(context).refine(unscaled(context), lacking, 1).accepted());
    assertEquals(6, teacher.lastTested().states);
  }

  @Test
  void approximationTakesGoodModelWithoutItsSpareState() {
    SearchContext context = context(new Goal(0, 0.02, 1000, true, PATIENCE));
    teacher.tolerance = 2;
    Approximation approximation = new Approximation(context);
    assertFalse(approximation.submit(unscaled(context), target.select(new int[] {0})));
    assertTrue(approximation.submit(unscaled(context), ModelFixtures.withCopy(target, 1)));
    assertEquals(6, teacher.lastTested().states);
  }

  @Test
  void approximationHoldsBackModelThatIsJustAcceptable() {
    ScriptedTeacher noisy =
        new ScriptedTeacher(
            3, word -> ModelFixtures.weight(target, word) + 0.1 * random.nextGaussian());
    noisy.tolerance = 2;
    SearchContext context =
        SearchContext.start(Compute.serial(), noisy, new Goal(0, 0.13, 1000, true, PATIENCE), 1, 0);
    context.words().askPlainUpTo(2000);
    Approximation approximation = new Approximation(context);
    assertFalse(approximation.submit(unscaled(context), target));
    assertEquals(List.of(), noisy.tested);
    assertTrue(approximation.submitWaiting(unscaled(context)));
  }

  @Test
  void submissionTakesOverTheWordsOfFailedTest() {
    Objective few = teacher.objective(30, 1e-7);
    assertEquals(
        Reply.WRONG_ON_NEW_WORDS, Submission.submit(few, teacher, EXACT, few.measure(target)));
    assertEquals(1, teacher.tested.size());
    assertFalse(few.isExact(few.measure(teacher.lastTested())));
  }

  @Test
  void submissionHoldsBackModelWithTinyErrors() {
    ScriptedTeacher blurred =
        new ScriptedTeacher(
            3, word -> ModelFixtures.weight(target, word) + 1e-9 * random.nextDouble());
    Objective objective = blurred.objective(500, 1e-7);
    assertEquals(
        Reply.IMPRECISE, Submission.submit(objective, blurred, EXACT, objective.measure(target)));
    assertEquals(List.of(), blurred.tested);
  }

  @Test
  void submissionHoldsBackModelThatGivesAbsentWordWeight() {
    ScriptedTeacher gapped = new ScriptedTeacher(1, word -> word.length == 1 ? Model.ABSENT : 0);
    Objective objective = gapped.objective(30, 1e-7);
    Model model = new Model(1, 1);
    Examples examples = new Examples(new int[][] {{}, {0, 0}}, new double[2], new boolean[2]);
    Candidate exact = new Candidate(model, ModelFixtures.paths(model, examples));
    assertEquals(Reply.ABSENT_WORD_HAS_PATH, Submission.submit(objective, gapped, EXACT, exact));
    assertEquals(1, gapped.offered.size());
    assertEquals(List.of(), gapped.tested);
  }
}
