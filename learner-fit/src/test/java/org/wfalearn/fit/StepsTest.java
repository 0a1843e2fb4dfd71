package org.wfalearn.fit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.wfalearn.fit.Fixtures.MACHINE;
import static org.wfalearn.fit.Fixtures.paths;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.wfalearn.fit.Annealer.Schedule;

/** Each step of fitting on its own, from a model that is wrong in the way that the step mends. */
class StepsTest {
  private final SplittableRandom random = new SplittableRandom(1);
  private final Model target = Fixtures.gaussian(3, 4, random);
  private final Examples examples = Fixtures.examples(target, 1500, random);
  private final int[] byRarity = Trimmer.byRarity(target, paths(target, examples).uses(target));

  @Test
  void annealingComesNearFromNothing() {
    Model model = Grower.blank(3, 8, 1, random);
    Annealer.anneal(MACHINE, model, examples, new Schedule(1, 0.03, 2000), random);
    assertEquals(0, paths(model, examples).error(), 0.05);
  }

  @Test
  void annealingGivesTheSameBitsOnAnyNumberOfThreads() {
    assertArrayEquals(annealedOn(1).values, annealedOn(3).values);
  }

  private Model annealedOn(int threads) {
    SplittableRandom own = new SplittableRandom(2);
    Model model = Grower.blank(3, 24, 1, own);
    try (Crew crew = new Crew(threads)) {
      Machine machine = new Machine(new PlainKernel(), crew, () -> {});
      Annealer.anneal(machine, model, examples, new Schedule(1, 0.1, 60), own);
      Polisher.polish(machine, model, examples, 1e-9, 3);
    }
    return model;
  }

  @Test
  void polishingMakesNearModelExact() {
    Model model = target.map(weight -> weight + 0.03 * random.nextGaussian());
    assertTrue(Polisher.polish(MACHINE, model, examples, 1e-7, 30).within(1e-7));
    assertTrue(Polisher.converge(MACHINE, model, examples, 1e-13).within(1e-13));
  }

  @Test
  void leastSquaresMoveIsWhereFiniteDifferencesOfTheErrorVanish() {
    Model model = target.map(weight -> weight + 0.2 * random.nextGaussian());
    BestPaths paths = paths(model, examples);
    double[] trust = random.doubles(examples.size()).toArray();
    int size = model.values.length;
    double[] moves = new PathEquations(MACHINE, paths, trust, size).solve(500, new boolean[size]);
    for (int arc : model.arcs()) {
      double[] up = moves.clone();
      double[] down = moves.clone();
      up[arc] += 0.01;
      down[arc] -= 0.01;
      assertEquals(0, (squares(paths, trust, up) - squares(paths, trust, down)) / 0.02, 0.1);
    }
    assertTrue(squares(paths, trust, moves) < squares(paths, trust, new double[size]) / 4);
  }

  private static double squares(BestPaths paths, double[] trust, double[] moves) {
    double sum = 0;
    for (int w = 0; w < trust.length; w++) {
      double moved =
          Arrays.stream(paths.arcs, paths.starts[w], paths.starts[w + 1])
              .mapToDouble(arc -> moves[arc])
              .sum();
      sum += trust[w] * Math.pow(paths.shortfalls[w] - moved, 2);
    }
    return sum;
  }

  @Test
  void raisingRevivesBuriedArc() {
    int arc = byRarity[byRarity.length / 2];
    Model model = target.copy();
    model.values[arc] -= 50;
    assertFalse(paths(model, examples).within(1e-3));
    Raiser.raise(MACHINE, model, paths(model, examples), 1e-9);
    assertEquals(target.values[arc], model.values[arc], 1e-9);
  }

  @Test
  void probingFindsArcThatNoExampleShows() {
    Examples few = Fixtures.examples(target, 20, random);
    int[] uses = paths(target, few).uses(target);
    int[] unseen = Arrays.stream(byRarity).filter(arc -> uses[arc] == 0).toArray();
    assertTrue(unseen.length > 2);
    for (int arc : unseen) {
      Model model = target.copy();
      model.values[arc] -= 5;
      List<int[]> words = new Prober(MACHINE, model, paths(model, few), random).words(1e-9);
      assertFalse(
          paths(model, Fixtures.examples(target, words.toArray(int[][]::new))).within(1e-9));
    }
  }

  @Test
  void pruningMergesStateThatWasSplitInTwo() {
    Model split = target.select(new int[] {0, 1, 2, 3, 1});
    for (int from = 0; from < split.states; from++) {
      split.values[split.arc(0, from, 1)] -= 20;
      split.values[split.arc(1, from, 4)] -= 20;
    }
    Model pruned = Pruner.removals(MACHINE, split, paths(split, examples), 1).get(0).model();
    assertEquals(4, pruned.states);
    assertTrue(paths(pruned, examples).within(1e-9));
  }

  @Test
  void twinsAreFusedWhateverTheirOffset() {
    Model split = target.select(new int[] {0, 1, 2, 3, 1});
    for (int arc : split.arcs()) {
      split.values[arc] += (split.target(arc) == 4 ? 2.5 : 0) - (split.source(arc) == 4 ? 2.5 : 0);
      split.values[arc] -= split.target(arc) == (split.letter(arc) == 0 ? 1 : 4) ? 20 : 0;
    }
    Model fused =
        Twins.fusions(split, paths(split, examples).uses(split), 1, Twins.SUGGESTIVE).get(0);
    assertEquals(4, fused.states);
    assertTrue(paths(fused, examples).within(1e-9));
  }

  @Test
  void trimmingLeavesOnlyNeededArcs() {
    Model tied = target.select(new int[] {0, 1, 2, 3, 1}).map(Math::rint);
    Examples integers = Fixtures.examples(tied, 300, random);
    Model trimmed = Trimmer.trim(MACHINE, tied, paths(tied, integers), 0);
    assertTrue(paths(trimmed, integers).within(0));
    for (int arc : trimmed.arcs()) {
      Model without = trimmed.copy();
      without.values[arc] = Model.ABSENT;
      assertEquals(trimmed.values[arc] == Model.ABSENT, paths(without, integers).within(0));
    }
  }

  @Test
  void roundingUndoesShiftsOfTheStates() {
    Model cents = target.map(weight -> Math.rint(100 * weight) / 100);
    Examples answers = Fixtures.examples(cents, 500, random);
    double[] shifts = random.doubles(cents.states + 1).toArray();
    for (int arc : cents.arcs()) {
      cents.values[arc] += shifts[cents.target(arc)] - shifts[cents.source(arc)];
    }
    Model rounded = Rounder.round(MACHINE, cents, answers).orElseThrow();
    assertArrayEquals(rounded.map(weight -> Math.rint(100 * weight) / 100).values, rounded.values);
    assertTrue(paths(rounded, answers).within(1e-12));
    assertTrue(Rounder.round(MACHINE, target, examples).isEmpty());
  }

  @Test
  void boundIsCloseOnDenseModelAndIgnoresCopiesOfStates() {
    Model doubled = target.select(new int[] {0, 1, 2, 3, 0, 1, 2, 3});
    int bound =
        StateBound.of(MACHINE.kernel(), doubled, examples.atMost(200, random).words(), random);
    assertTrue(bound == 3 || bound == 4, "bound " + bound);
  }

  @Test
  void scaleTakesOutFactorAndOffset() {
    Examples moved = Fixtures.examples(target.map(weight -> 1000 * weight + 1e6), examples.words());
    Scale plain = Scale.of(3, examples);
    Scale scale = Scale.of(3, moved);
    for (int w = 0; w < 50; w++) {
      int[] word = examples.words()[w];
      double scaled = plain.apply(word, examples.targets()[w]);
      assertEquals(scaled, scale.apply(word, moved.targets()[w]), 1e-6);
      assertEquals(
          Fixtures.weight(target, word),
          scale.apply(word, Fixtures.weight(scale.undo(target), word)),
          1e-9);
    }
  }
}
