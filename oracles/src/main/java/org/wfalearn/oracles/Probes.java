package org.wfalearn.oracles;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.wfalearn.api.Automaton;
import org.wfalearn.api.Word;
import org.wfalearn.api.run.Answers;

/**
 * Follows a suite with words aimed at each arc of the hypothesis, where many words have no weight.
 * There a missing state shows only on a word that reaches it, leaves it by one of its few symbols
 * and still ends with a weight, which blind words hardly ever do. Where the target is an automaton,
 * some last words are aimed at its arcs too.
 */
final class Probes<W> implements TestSuite {
  private static final int PER_ARC = 25;
  private static final int FROM_TARGET = 5000;
  private static final int TRIES_PER_WORD = 20;
  private static final int AT_MOST = 200_000;

  /** How many short words to try before believing that hardly any has a weight. */
  private static final int WHILE_BARREN = 20_000;

  /** The share of the answers with a weight below which probes are drawn, and many of them. */
  private static final double SPARSE = 0.75;

  private static final double BARREN = 0.01;

  private static final int FIRST_BATCH = 512;
  private static final int LARGEST_BATCH = 16_384;
  private static final int SAMPLE = 4000;

  private final TestSuite first;
  private final Target<W> target;
  private final Answers<W> known;
  private final int maxLength;
  private final SplittableRandom random;

  Probes(TestSuite first, Target<W> target, Answers<W> known, int maxLength, long seed) {
    this.first = first;
    this.target = target;
    this.known = known;
    this.maxLength = maxLength;
    this.random = new SplittableRandom(seed ^ 0x9B0B_E5EE_D9B0_BE5EL).split();
  }

  @Override
  public Iterator<List<Word>> batches(int states) {
    return first.batches(states);
  }

  @Override
  public Iterator<List<Word>> batches(Automaton<?> hypothesis) {
    Set<Word> drawn = new HashSet<>();
    Iterator<List<Word>> blind = first.batches(hypothesis);
    List<Stage> stages = new ArrayList<>();
    stages.add(new Stage(hypothesis, AT_MOST, drawn));
    target.automaton().ifPresent(own -> stages.add(new Stage(own, FROM_TARGET, drawn)));
    return new Iterator<>() {
      @Override
      public boolean hasNext() {
        return blind.hasNext() || stages.stream().anyMatch(Stage::hasNext);
      }

      @Override
      public List<Word> next() {
        if (!blind.hasNext()) {
          return stages.stream().filter(Stage::hasNext).findFirst().orElseThrow().next();
        }
        List<Word> batch = blind.next();
        drawn.addAll(batch);
        return batch;
      }
    };
  }

  /** The probes along one automaton. Their number is settled when the words before have passed. */
  private final class Stage {
    private final Automaton<?> guide;
    private final int most;
    private final Set<Word> drawn;
    private @Nullable Routes routes;
    private int left = -1;
    private int batchSize = FIRST_BATCH;

    Stage(Automaton<?> guide, int most, Set<Word> drawn) {
      this.guide = guide;
      this.most = most;
      this.drawn = drawn;
    }

    boolean hasNext() {
      left = left < 0 ? (int) Math.min(most, countFor(guide.states())) : left;
      return left > 0;
    }

    List<Word> next() {
      if (routes == null) {
        routes = new Routes(guide.over(target.alphabet()), random);
      }
      int wanted = Math.min(left, batchSize);
      List<Word> batch = new ArrayList<>();
      for (int tries = 0; batch.size() < wanted && tries < TRIES_PER_WORD * wanted; tries++) {
        Word word = routes.draw();
        if (word.length() <= maxLength && drawn.add(word)) {
          batch.add(word);
        }
      }
      left = batch.size() < wanted ? 0 : left - wanted;
      batchSize = Math.min(LARGEST_BATCH, 2 * batchSize);
      return batch;
    }
  }

  /** The fewer words have a weight, the more it takes to come upon a new one. */
  private long countFor(int states) {
    double weighted = weightedShare();
    int letters = target.alphabet().size();
    if (letters == 0 || weighted > SPARSE) {
      return 0;
    }
    double perArc = PER_ARC / Math.max(weighted, BARREN);
    return (long) Math.max(perArc * states * letters, weighted < BARREN ? WHILE_BARREN : 0);
  }

  private double weightedShare() {
    List<W> weights = Sample.spread(known, SAMPLE).weights();
    return 1 - (double) weights.stream().filter(target.semiring()::isZero).count() / weights.size();
  }

  @Override
  public double size() {
    return first.size() + AT_MOST + FROM_TARGET;
  }

  @Override
  public String describe(int words) {
    return first.describe(words) + (weightedShare() < BARREN ? " (nearly all of weight zero)" : "");
  }
}
