package org.wfalearn.fit;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.wfalearn.fit.Annealer.Schedule;

/** Fits models to the sample as it stands. It holds the temperatures, in units of the scale. */
final class Workshop {
  /** Where annealing starts: from nothing, with states added, and to move rare arcs only. */
  private static final double HOT = 1.35;

  private static final double WARM = 0.6;
  private static final double TEPID = 0.1;

  /** Where it ends, and polishing takes over. */
  private static final double COLD = 0.06;

  /** A model with a lower mean error has rare states that too much warmth would melt. */
  private static final double DELICATE = 3e-3;

  final Machine machine;
  final Scale scale;

  private final Sample sample;
  private final SplittableRandom random;
  private double precision;
  private double depth = 4;
  private Examples examples;

  /** Sets up to treat errors below {@code precision}, in units of the scale, as none. */
  Workshop(Machine machine, Sample sample, Scale scale, double precision, SplittableRandom random) {
    this.machine = machine;
    this.sample = sample;
    this.random = random;
    this.scale = scale;
    this.precision = Math.max(precision, scale.rounding());
    this.examples = sample.scaled(scale, depth);
  }

  double precision() {
    return precision;
  }

  /** From now on, treats only rounding error as none. */
  void sharpen() {
    precision = scale.rounding();
  }

  Examples examples() {
    if (examples.size() != sample.size()) {
      examples = sample.scaled(scale, depth);
    }
    return examples;
  }

  /** Lowers the floors of the absent words. */
  void deepen() {
    depth = Math.min(2 * depth, 200);
    examples = sample.scaled(scale, depth);
  }

  boolean isExact(Candidate candidate) {
    return candidate.paths().within(precision);
  }

  Candidate measure(Model model) {
    return new Candidate(model, new BestPaths(machine, model, examples()));
  }

  Candidate polish(Model model, int rounds) {
    Model copy = model.copy();
    return new Candidate(copy, Polisher.polish(machine, copy, examples(), precision, rounds));
  }

  /** Anneals briefly from a low temperature, which moves rare arcs and leaves the states be. */
  Model shake(Candidate candidate, double strength) {
    Model model = candidate.model().copy();
    double warmth = TEPID * strength;
    Grower.unbury(machine, model, examples(), 3 * warmth);
    Schedule schedule = new Schedule(warmth, Math.min(warmth, TEPID) / 5, steps(model.states, 0.4));
    Annealer.anneal(machine, model, emphasise(candidate.paths(), word -> true), schedule, random);
    return model;
  }

  /** Returns enough examples to judge the states by. */
  Examples someExamples() {
    return examples().atMost(Math.max(6000, sample.size() / 4), random);
  }

  boolean hasAbsentWords() {
    return sample.hasAbsentWords();
  }

  Candidate settle(Model model) {
    Model copy = model.copy();
    return new Candidate(copy, Polisher.settle(machine, copy, examples()));
  }

  /** Anneals a new model. A greater {@code effort} takes longer, at a less usual temperature. */
  Model anneal(int states, double effort) {
    double usual = HOT + 5.0 / Math.max(states, 8);
    double hot = usual * Math.pow(Math.min(effort, 2.5), random.nextDouble(-1, 1));
    Model model = Grower.blank(sample.letters(), states, hot, random);
    Schedule schedule = new Schedule(hot, COLD, steps(states, effort));
    Annealer.anneal(machine, model, examples().preferring(sample::isTypical), schedule, random);
    return model;
  }

  /** Anneals a model again, from warm and with {@code extra} states, dwelling on its errors. */
  Model reheat(Model model, int extra, double effort) {
    BestPaths paths = measure(model).paths();
    double warm =
        (paths.error() < DELICATE ? 0.7 : 1) * WARM * Math.pow(2, random.nextDouble(-1, 1));
    Model start = model.copy();
    Grower.unbury(machine, start, paths.examples, 4 * warm);
    Model grown = Grower.grow(start, paths, extra, warm, random);
    Schedule schedule = new Schedule(warm, Math.min(COLD, warm / 8), steps(grown.states, effort));
    Annealer.anneal(machine, grown, emphasise(paths, sample::isTypical), schedule, random);
    return grown;
  }

  /** Returns some of the examples, and the outliers repeated until they are a quarter of all. */
  private Examples emphasise(BestPaths paths, Predicate<int[]> wanted) {
    int[] hard = paths.misses(Math.max(precision, 5 * paths.error()));
    int[][] words = paths.examples.words();
    int[] rest =
        IntStream.range(0, words.length).filter(w -> w == 0 || wanted.test(words[w])).toArray();
    IntStream repeated =
        IntStream.range(0, Math.min(rest.length / 3, 100 * hard.length))
            .map(i -> hard[i % hard.length]);
    return paths.examples.select(IntStream.concat(IntStream.of(rest), repeated).toArray());
  }

  private int steps(int states, double effort) {
    return (int)
        (Math.min(350 * states, 1500 + 120 * states)
            * effort
            * Math.sqrt(Math.max(1, sample.letters() / 5.0)));
  }

  /** Returns a model without the arcs that it does not need, in units of the scale. */
  Model trim(Candidate candidate) {
    return Trimmer.trim(machine, candidate.model(), candidate.paths(), precision);
  }

  /**
   * Returns an inexact model in the units of the answers. It loses arcs only to make words absent.
   */
  Model export(Candidate candidate) {
    return scale.undo(sample.hasAbsentWords() ? trim(candidate) : candidate.model());
  }

  /** Returns the words that a candidate gets much more wrong than the others. */
  List<int[]> outliers(Candidate candidate) {
    BestPaths paths = candidate.paths();
    return Arrays.stream(paths.misses(Math.max(precision, 5 * paths.error())))
        .mapToObj(w -> paths.examples.words()[w])
        .toList();
  }
}
