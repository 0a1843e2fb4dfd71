package org.wfalearn.maxplus.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.wfalearn.api.Alphabet;
import org.wfalearn.api.Automaton;
import org.wfalearn.api.AutomatonBuilder;
import org.wfalearn.api.Word;
import org.wfalearn.api.algebra.Weights;
import org.wfalearn.api.spi.Metric;
import org.wfalearn.api.spi.PathAnalysis.Growth;
import org.wfalearn.api.spi.PathAnalysis.Route;
import org.wfalearn.api.spi.Semiring;
import org.wfalearn.api.testing.Automata;
import org.wfalearn.maxplus.MaxPlus;
import org.wfalearn.maxplus.MaxPlusExact;
import org.wfalearn.maxplus.MinPlus;

class TropicalPathsTest {
  private static final MaxPlus MAX = MaxPlus.INSTANCE;
  private static final List<TropicalPaths<?>> SEMIRINGS =
      List.of(MAX, MinPlus.INSTANCE, MaxPlusExact.INSTANCE);

  @Property(seed = "1", tries = 250)
  void growthIsTheBestMeanOfAllSimpleCyclesThroughUsefulStates(@ForAll long seed) {
    SEMIRINGS.forEach(semiring -> checkGrowth(semiring, seed));
  }

  @Property(seed = "2", tries = 40)
  void theBestWordOfALengthBeatsAllOthersAndEveryPathAddsUp(@ForAll long seed) {
    SEMIRINGS.forEach(semiring -> checkPaths(semiring, seed));
  }

  @Test
  void hugeWeightsOffTheBestCycleCostNoPrecision() {
    // The cycle 2 3 has the mean 1.0005, but is not made of each state's heaviest arc.
    Automaton<Double> model =
        Automata.parse(
            MAX,
            "0 -inf -inf -inf",
            "0 0 0 0",
            "-inf 1e18 1e18 -inf; -inf 1 -1e30 -inf; -inf -1e30 1 2.001; -inf -inf 0 1");

    Growth<Double> growth = MAX.growth(model).orElseThrow();

    assertEquals(List.of(2, 3), growth.states());
    assertEquals(1.0005, growth.rate(), 1e-15);
  }

  @Test
  void aRingOfManyStatesNeedsNeitherADeepStackNorAFullMatrix() {
    int states = 50_000;
    AutomatonBuilder<Double> ring = Automaton.builder(MAX, Automata.letters(2), states);
    for (int state = 0; state < states; state++) {
      ring.addArc(state, "a", (state + 1) % states, state % 2 * 3.0).addArc(state, "b", state, 1.0);
    }

    Growth<Double> growth =
        MAX.growth(ring.addInitial(0, 0.0).addFinal(0, 0.0).build()).orElseThrow();

    assertEquals(1.5, growth.rate());
    assertEquals(states, growth.cycle().length());
  }

  @Test
  void noStatesAndNoSymbolsHaveNoGrowth() {
    Automaton<Double> empty = Automaton.builder(MAX, Automata.letters(1), 0).build();
    Automaton<Double> mute =
        Automaton.builder(MAX, Alphabet.of(), 1).addInitial(0, 1.0).addFinal(0, 2.0).build();

    assertEquals(Optional.empty(), MAX.growth(empty));
    assertEquals(Optional.empty(), MAX.bestOfLength(empty, 2));
    assertEquals(Optional.empty(), MAX.growth(mute));
    assertEquals(Optional.empty(), MAX.bestOfLength(mute, 1));
    assertEquals(3.0, MAX.bestOfLength(mute, 0).orElseThrow().weight());
  }

  private static <W> void checkGrowth(TropicalPaths<W> semiring, long seed) {
    Automaton<W> model = random(semiring, seed);
    List<Double> means = new ArrayList<>();
    for (int state = 0; state < model.states(); state++) {
      if (isUseful(model, state)) {
        collectMeans(semiring, model, List.of(state), 0, means);
      }
    }
    Optional<Growth<W>> found = semiring.growth(model);

    assertEquals(means.isEmpty(), found.isEmpty());
    found.ifPresent(
        growth -> {
          double best =
              semiring instanceof MinPlus ? Collections.min(means) : Collections.max(means);
          assertEquals(best, growth.rate(), 1e-12);
          List<Integer> closed = new ArrayList<>(growth.states());
          closed.add(closed.get(0));
          assertTrue(isUseful(model, closed.get(0)));
          assertEquals(growth.weight(), along(model, semiring.one(), growth.cycle(), closed));
          assertEquals(best, semiring.toDouble(growth.weight()) / growth.cycle().length(), 1e-12);
        });
  }

  private static <W> void checkPaths(TropicalPaths<W> semiring, long seed) {
    Automaton<W> model = random(semiring, seed);
    Map<Integer, W> best = new HashMap<>();
    for (Word word : Automata.wordsUpTo(model.alphabet(), 5)) {
      best.merge(word.length(), model.weightOf(word), semiring::plus);
      Optional<Route<W>> route = semiring.explain(model, word);
      checkRoute(model, route, model.weightOf(word));
      route.ifPresent(found -> assertEquals(word, found.word()));
    }
    best.forEach(
        (length, weight) -> {
          Optional<Route<W>> route = semiring.bestOfLength(model, length);
          checkRoute(model, route, weight);
          route.ifPresent(found -> assertEquals(length, found.word().length()));
        });
  }

  private static <W> void checkRoute(Automaton<W> model, Optional<Route<W>> found, W expected) {
    Semiring<W> semiring = model.semiring();
    assertEquals(expected, found.map(Route::weight).orElse(semiring.zero()));
    found.ifPresent(
        route -> {
          List<Integer> states = route.states();
          W sum = along(model, model.initialWeights().get(states.get(0)), route.word(), states);
          W end = model.finalWeights().get(states.get(route.word().length()));
          assertEquals(expected, semiring.times(sum, end));
        });
  }

  private static <W> W along(Automaton<W> model, W start, Word word, List<Integer> states) {
    W sum = start;
    for (int i = 0; i < word.length(); i++) {
      W arc = model.transitions(word.letter(i)).get(states.get(i), states.get(i + 1));
      sum = model.semiring().times(sum, arc);
    }
    return sum;
  }

  private static <W> void collectMeans(
      Metric<W> semiring, Automaton<W> model, List<Integer> path, double sum, List<Double> means) {
    for (int to = path.get(0); to < model.states(); to++) {
      for (int letter = 0; letter < model.alphabet().size(); letter++) {
        double arc =
            semiring.toDouble(model.transitions(letter).get(path.get(path.size() - 1), to));
        if (Double.isFinite(arc) && to == path.get(0)) {
          means.add((sum + arc) / path.size());
        } else if (Double.isFinite(arc) && !path.contains(to)) {
          List<Integer> longer = Stream.concat(path.stream(), Stream.of(to)).toList();
          collectMeans(semiring, model, longer, sum + arc, means);
        }
      }
    }
  }

  /** Whether some short word leads to the state and some short word from it to an end. */
  private static <W> boolean isUseful(Automaton<W> model, int state) {
    Semiring<W> semiring = model.semiring();
    boolean reached = false;
    boolean ends = false;
    for (Word word : Automata.wordsUpTo(model.alphabet(), model.states() - 1)) {
      reached |= !semiring.isZero(model.configuration(word).get(state));
      Weights<W> back = model.finalWeights();
      for (int i = 0; i < word.length(); i++) {
        back = model.transitions(word.letter(i)).combineColumns(back);
      }
      ends |= !semiring.isZero(back.get(state));
    }
    return reached && ends;
  }

  private static <W> Automaton<W> random(Semiring<W> semiring, long seed) {
    Random random = new Random(seed);
    int states = 1 + random.nextInt(6);
    double absent = 0.3 + 0.6 * random.nextDouble();
    int range = random.nextBoolean() ? 3 : 1000;
    return Automata.random(
        semiring,
        states,
        2,
        () ->
            random.nextDouble() < absent
                ? semiring.zero()
                : semiring.parse(random.nextInt(-range, range) + "e-1"));
  }
}
