package org.wfalearn.fit.sample;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.wfalearn.fit.compute.Kernel;
import org.wfalearn.fit.model.Model;

/**
 * A pool of prefixes, rich in those after which one state is far ahead of the others. On the
 * reversed model, it is a pool of suffixes.
 */
final class PrefixPool {
  /**
   * How many of the best prefixes for each state are extended. More varies the probes, and slows
   * each.
   */
  private static final int KEPT = 8;

  /** The longest prefix taken from a word. More reaches deeper states, and enlarges the pool. */
  private static final int LONGEST_SEED = 7;

  /**
   * Times that the best prefixes grow by a letter. More puts one state further ahead, in longer
   * words.
   */
  private static final int EXTENSIONS = 2;

  /** The most letters tried on each, which keeps the pool small on a large alphabet. */
  private static final int MOST_LETTERS = 12;

  /**
   * Leads this close are equal. With less, rounding error would pick the same prefix every time.
   */
  private static final double TIE = 1e-6;

  /** Prefixes of repeated blocks, for each letter. More reaches further extremes, more slowly. */
  private static final int BLOCKS_PER_LETTER = 20;

  /** The most repeats of a block. More shows slower drifts, in longer words. */
  private static final int MOST_REPEATS = 24;

  /** The lead that each letter of a prefix must earn. With less, probes are needlessly long. */
  private static final double LEAD_PER_LETTER = 1e-4;

  /** The variations of each kind of a prefix that is bred. More enlarges the pool. */
  private static final int PAIRS_OF_CHILDREN = 2;

  /** The most letters that a variation keeps. More lets probes grow with each generation. */
  private static final int LONGEST_KEPT = 50;

  /** The end of a prefix that decides which states it can reach at all. */
  private static final int FEW_LETTERS = 3;

  /** One new piece in this many is a single letter rather than a block. */
  private static final int LETTER_ONE_IN = 3;

  /** A prefix, and the best weight of reaching each state by it. */
  private record PooledPrefix(int[] word, double[] reach) {}

  private final Kernel kernel;
  private final Model model;
  private final SplittableRandom random;
  private final Set<IntBuffer> seen = new HashSet<>();
  private final List<PooledPrefix> pool = new ArrayList<>();
  private int[] best = new int[0];
  private double[] tolls = new double[0];

  /** A row for each state, with the weight of reaching it by each prefix. */
  private double[] table = new double[0];

  /** Starts from the prefixes of some words. */
  PrefixPool(Kernel kernel, Model model, List<int[]> words, SplittableRandom random) {
    this.kernel = kernel;
    this.model = model;
    this.random = random;
    int start = model.initial(0);
    PooledPrefix empty =
        new PooledPrefix(new int[0], Arrays.copyOfRange(model.values, start, start + model.stride));
    pool.add(empty);
    for (int[] word : words) {
      PooledPrefix prefix = empty;
      for (int i = 0; i < Math.min(word.length, LONGEST_SEED); i++) {
        prefix = extend(prefix, word[i]);
      }
    }
    for (int i = 0; i < BLOCKS_PER_LETTER * Math.min(model.letters, 2 * MOST_LETTERS); i++) {
      PooledPrefix repeated = extend(empty, block());
      extend(extend(repeated, block()), random.nextInt(model.letters));
      extend(repeated, random.nextInt(model.letters));
    }
  }

  /** Returns the mean weight of reaching each state. */
  double[] mean() {
    double[] mean = new double[model.states];
    for (PooledPrefix prefix : pool) {
      Arrays.setAll(mean, state -> mean[state] + prefix.reach()[state] / pool.size());
    }
    return mean;
  }

  /**
   * Extends the prefixes that favour each state most.
   *
   * @param onward what each state typically adds afterwards, without which states do not compare
   */
  void enrich(double[] onward) {
    best = select(onward);
    for (int round = 0; round < EXTENSIONS; round++) {
      for (int index : best) {
        int first = random.nextInt(model.letters);
        for (int i = 0; i < Math.min(model.letters, MOST_LETTERS); i++) {
          extend(pool.get(index), (first + i) % model.letters);
        }
        extend(pool.get(index), block());
      }
      best = select(onward);
    }
    tabulate();
  }

  /** Adds variations of some prefixes: half with a new start, and half with a new end. */
  void breed(int[] parents) {
    for (int parent : parents) {
      for (int pair = 0; pair < PAIRS_OF_CHILDREN; pair++) {
        extend(pool.get(0), withNewStart(word(parent)));
        extend(pool.get(0), withNewEnd(word(parent)));
      }
    }
    tabulate();
  }

  private int[] withNewStart(int[] word) {
    int kept = random.nextInt(1 + (random.nextBoolean() ? FEW_LETTERS : LONGEST_KEPT));
    int[] end = Arrays.copyOfRange(word, Math.max(0, word.length - kept), word.length);
    return WordDrawing.join(block(), random.nextBoolean() ? new int[0] : piece(), end);
  }

  private int[] withNewEnd(int[] word) {
    int cut = random.nextBoolean() ? 0 : random.nextInt(FEW_LETTERS);
    int[] start = Arrays.copyOf(word, Math.max(0, Math.min(LONGEST_KEPT, word.length - cut)));
    return WordDrawing.join(start, piece(), new int[0]);
  }

  private int[] piece() {
    return random.nextInt(LETTER_ONE_IN) == 0 ? new int[] {random.nextInt(model.letters)} : block();
  }

  private void tabulate() {
    tolls =
        pool.stream()
            .mapToDouble(p -> LEAD_PER_LETTER * Math.max(0, p.word().length - LONGEST_SEED))
            .toArray();
    int width = Kernel.padded(pool.size());
    table = new double[model.states * width];
    Arrays.setAll(table, i -> pool.get(i % width % pool.size()).reach()[i / width]);
  }

  /** Returns the index of a prefix that favours a state; different ones for different numbers. */
  int favouring(int state, int number) {
    return best[state * KEPT + number % KEPT];
  }

  int[] word(int index) {
    return pool.get(index).word();
  }

  /** Returns the best weight of reaching each state by a prefix. */
  double[] reach(int index) {
    return pool.get(index).reach();
  }

  /** Returns space for {@link #closest} to work in. */
  double[] scratch() {
    return new double[Kernel.padded(pool.size())];
  }

  /**
   * Returns the prefix after which a state is furthest ahead of, or least behind, the paths that go
   * on with the weights {@code onward}. Of equals, and of those that lead by more than {@code
   * enough}, it takes the first from {@code start}, cyclically.
   */
  int closest(int state, double[] onward, int start, double enough, double[] totals) {
    kernel.maxSum(onward, 0, table, 0, model.states, totals.length, totals, 0);
    int size = pool.size();
    int closest = start % size;
    double most = Model.ABSENT;
    for (int i = 0, at = closest;
        i < size && !(most > enough);
        i++, at = at + 1 == size ? 0 : at + 1) {
      double lead = table[state * totals.length + at] - totals[at] - tolls[at];
      if (lead > most) {
        most = lead + TIE;
        closest = at;
      }
    }
    return closest;
  }

  private int[] block() {
    return new WordDrawing(model.letters, random).block(2 + random.nextInt(MOST_REPEATS));
  }

  private PooledPrefix extend(PooledPrefix prefix, int... letters) {
    int[] word = WordDrawing.join(prefix.word(), letters, new int[0]);
    double[] reach = prefix.reach();
    for (int letter : letters) {
      double[] next = new double[model.stride];
      kernel.maxSum(
          reach, 0, model.values, model.matrix(letter), model.states, model.stride, next, 0);
      reach = next;
    }
    PooledPrefix longer = new PooledPrefix(word, reach);
    if (seen.add(IntBuffer.wrap(word))) {
      pool.add(longer);
    }
    return longer;
  }

  private int[] select(double[] onward) {
    double[][] leads = new double[pool.size()][];
    Arrays.setAll(leads, i -> leads(pool.get(i).reach(), onward));
    int[] chosen = new int[model.states * KEPT];
    for (int state = 0; state < model.states; state++) {
      int[] top = new int[KEPT];
      double[] lead = new double[KEPT];
      Arrays.fill(lead, Model.ABSENT);
      for (int i = 0; i < leads.length; i++) {
        int place = KEPT;
        for (; place > 0 && leads[i][state] > lead[place - 1]; place--) {
          if (place < KEPT) {
            lead[place] = lead[place - 1];
            top[place] = top[place - 1];
          }
        }
        if (place < KEPT) {
          lead[place] = leads[i][state];
          top[place] = i;
        }
      }
      System.arraycopy(top, 0, chosen, state * KEPT, KEPT);
    }
    return chosen;
  }

  /** Returns how far each state is ahead of the best other one. */
  private double[] leads(double[] reach, double[] onward) {
    double[] leads = new double[model.states];
    double first = -Double.MAX_VALUE;
    double second = first;
    for (int state = 0; state < leads.length; state++) {
      leads[state] = reach[state] + onward[state];
      second = Math.max(second, Math.min(first, leads[state]));
      first = Math.max(first, leads[state]);
    }
    for (int state = 0; state < leads.length; state++) {
      leads[state] -= leads[state] == first ? second : first;
    }
    return leads;
  }
}
