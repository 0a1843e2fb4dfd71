package org.wfalearn.fit;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Chooses words that pin down the arcs that the answers leave open.
 *
 * <p>For an arc it joins a prefix that favours the arc's source, its letter, and a suffix that
 * favours its target. If the arc at its ceiling would be the best path of that word, the answer
 * either shows its true weight or lowers its ceiling.
 */
final class Prober {
  /** An arc on the paths of this many words needs no second opinion. */
  private static final int WELL_KNOWN = 4;

  /** A word, and by how much the arc that it is for could raise its weight. */
  private record Probe(int[] word, double gain) {}

  private final Machine machine;
  private final Model model;
  private final Model reversed;
  private final double[] ceilings;
  private final int[] uses;
  private final Approaches prefixes;
  private final Approaches suffixes;
  private final int salt;

  Prober(Machine machine, Model model, BestPaths paths, SplittableRandom random) {
    this.machine = machine;
    this.model = model;
    this.reversed = model.reversed();
    this.ceilings = Ceilings.ofArcs(machine, model, paths.examples);
    this.uses = paths.uses(model);
    List<int[]> seeds = List.of(paths.examples.atMost(200 + 10 * model.states, random).words());
    this.prefixes = new Approaches(machine.kernel(), model, seeds, random);
    this.suffixes =
        new Approaches(
            machine.kernel(), reversed, seeds.stream().map(Prober::reverse).toList(), random);
    double[] typicalStart = prefixes.mean();
    prefixes.enrich(suffixes.mean());
    suffixes.enrich(typicalStart);
    this.salt = random.nextInt();
  }

  /** Returns at most one word for each arc, the most telling first. */
  List<int[]> words(double precision) {
    int[] open = Arrays.stream(model.arcs()).filter(arc -> uses[arc] < WELL_KNOWN).toArray();
    Probe[] probes = new Probe[open.length];
    machine.inSlices(
        open.length,
        4L * prefixes.scratch().length * (model.states + 8),
        (from, to) -> {
          double[] before = prefixes.scratch();
          double[] after = suffixes.scratch();
          for (int i = from; i < to; i++) {
            probes[i] = probe(open[i], before, after);
          }
        });
    return IntStream.range(0, open.length)
        .filter(i -> probes[i].gain() > (uses[open[i]] > 0 ? -precision : precision))
        .mapToObj(i -> probes[i])
        .sorted(Comparator.comparingDouble(Probe::gain).reversed())
        .map(Probe::word)
        .toList();
  }

  /** Takes the best prefix for a suffix, then the best suffix for that prefix, and so on. */
  private Probe probe(int arc, double[] before, double[] after) {
    int number = new SplittableRandom(salt + (long) arc).nextInt(Integer.MAX_VALUE);
    int from = model.source(arc);
    int to = model.target(arc);
    if (from == model.states) {
      double[] initial = row(model.initial(0));
      int suffix = suffixes.closest(to, initial, number, after);
      double[] onward = suffixes.reach(suffix);
      return new Probe(
          reverse(suffixes.word(suffix)), ceilings[arc] + onward[to] - join(initial, onward));
    }
    if (to == model.states) {
      double[] terminal = row(model.terminal(0));
      int prefix = prefixes.closest(from, terminal, number, before);
      double[] reach = prefixes.reach(prefix);
      return new Probe(prefixes.word(prefix), reach[from] + ceilings[arc] - join(reach, terminal));
    }
    int letter = model.letter(arc);
    int suffix = suffixes.favouring(to, number);
    int prefix = 0;
    for (int turn = 0; turn < 2; turn++) {
      prefix =
          prefixes.closest(from, step(reversed, suffixes.reach(suffix), letter), number, before);
      suffix = suffixes.closest(to, step(model, prefixes.reach(prefix), letter), number, after);
    }
    double[] reach = prefixes.reach(prefix);
    double[] onward = suffixes.reach(suffix);
    return new Probe(
        RandomWords.join(prefixes.word(prefix), new int[] {letter}, reverse(suffixes.word(suffix))),
        reach[from] + ceilings[arc] + onward[to] - join(step(model, reach, letter), onward));
  }

  private double[] row(int start) {
    return Arrays.copyOfRange(model.values, start, start + model.states);
  }

  private double[] step(Model by, double[] reach, int letter) {
    double[] next = new double[by.stride];
    machine.kernel().maxSum(reach, 0, by.values, by.matrix(letter), by.states, by.stride, next, 0);
    return next;
  }

  private double join(double[] reach, double[] onward) {
    double best = Model.ABSENT;
    for (int state = 0; state < model.states; state++) {
      best = Math.max(best, reach[state] + onward[state]);
    }
    return best;
  }

  private static int[] reverse(int[] word) {
    int[] backwards = new int[word.length];
    Arrays.setAll(backwards, i -> word[word.length - 1 - i]);
    return backwards;
  }
}
