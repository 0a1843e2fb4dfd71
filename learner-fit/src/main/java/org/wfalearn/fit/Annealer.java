package org.wfalearn.fit;

import java.util.SplittableRandom;

/**
 * Finds the rough shape of an automaton: replaces max by log-sum-exp, lowers the error by Adam on
 * random batches, and cools until log-sum-exp is nearly max again.
 */
final class Annealer {
  /**
   * How to cool.
   *
   * @param hot the first temperature
   * @param cold the last temperature
   * @param steps the number of batches
   */
  record Schedule(double hot, double cold, int steps) {
    /** Lingers near the hot end, where the states take shape. The rest only sharpens them. */
    double temperature(double progress) {
      return hot * Math.pow(cold / hot, progress * progress);
    }
  }

  /** Steps at one temperature. Within them the factors are updated without calling exp. */
  private static final int STAGE = 25;

  private static final int WORDS_PER_TASK = 8;
  private static final double MOMENTUM = 0.9;
  private static final double MEMORY = 0.99;
  private static final int BATCH = 64;

  /** Slopes much smaller than this move nothing, so that buried arcs do not wander. */
  private static final double NEGLIGIBLE = 1e-4;

  /** An error counts for at most this many typical ones. */
  private static final double CLIP = 5;

  private final Machine machine;
  private final Model model;
  private final Model factors;
  private final ForwardBackward pass;
  private final double[] gradient;
  private final double[] mean;
  private final double[] square;
  private final double[] errors;
  private double temperature;
  private double typicalError = 1;

  private Annealer(Machine machine, Model model) {
    this.machine = machine;
    this.model = model;
    this.factors = new Model(model.letters, model.states);
    this.pass = new ForwardBackward(machine.kernel(), factors);
    this.gradient = new double[model.values.length];
    this.mean = new double[gradient.length];
    this.square = new double[gradient.length];
    this.errors = new double[BATCH];
  }

  /** Moves the weights of {@code model} towards the examples. */
  static void anneal(
      Machine machine, Model model, Examples examples, Schedule schedule, SplittableRandom random) {
    new Annealer(machine, model).run(examples, schedule, random);
  }

  private void run(Examples examples, Schedule schedule, SplittableRandom random) {
    double rate = Math.min(0.4, 1.1 / Math.sqrt(model.states));
    int[] chosen = new int[errors.length];
    for (int step = 0; step < schedule.steps(); step++) {
      double progress = (double) step / schedule.steps();
      if (step % STAGE == 0) {
        machine.check().run();
        heat(schedule.temperature(progress));
      }
      for (int i = 0; i < chosen.length; i++) {
        chosen[i] = random.nextInt(examples.size());
      }
      double unbias = Math.sqrt(1 - Math.pow(MEMORY, step + 1));
      descend(examples.select(chosen), rate * unbias * Math.min(1, 10 * (1 - progress)));
    }
  }

  private void heat(double newTemperature) {
    temperature = newTemperature;
    machine.crew().run(model.letters + 1, 30L * gradient.length, this::exponentiate);
  }

  private void exponentiate(int letter) {
    for (int row = model.matrix(letter); row < end(letter); row += model.stride) {
      for (int arc = row; arc < row + model.states; arc++) {
        double exponent = model.values[arc] / temperature;
        factors.values[arc] = Math.exp(Math.max(-300, Math.min(200, exponent)));
      }
    }
    if (letter < model.letters) {
      pass.refresh(letter);
    }
  }

  private int end(int letter) {
    return letter < model.letters ? model.matrix(letter + 1) : gradient.length;
  }

  private void descend(Examples batch, double rate) {
    long work = pass.load(batch.words()) * model.stepWork();
    Crew crew = machine.crew();
    crew.run(batch.size() / WORDS_PER_TASK, 2 * work, task -> propagate(batch, task));
    crew.run(model.letters + 1, 2 * work, letter -> update(letter, rate));
    double sum = 0;
    for (double error : errors) {
      sum += error;
    }
    typicalError += 0.1 * (sum / errors.length + 1e-6 - typicalError);
  }

  private void propagate(Examples batch, int task) {
    for (int w = task * WORDS_PER_TASK; w < (task + 1) * WORDS_PER_TASK; w++) {
      double spread = Math.sqrt(batch.words()[w].length + 2);
      double error = batch.shortfall(w, temperature * pass.forward(w)) / spread;
      errors[w] = Math.abs(error);
      pass.backward(w, Math.max(-CLIP, Math.min(CLIP, error / typicalError)) / spread);
    }
  }

  /** Takes one Adam step, of at most about {@code rate} temperatures, on a letter's weights. */
  private void update(int letter, double rate) {
    pass.gradient(letter, gradient);
    double[] factor = factors.values;
    double[] weight = model.values;
    double t = temperature;
    int from = model.matrix(letter);
    int to = end(letter);
    // Three short loops, because the compiler does not vectorise one long one.
    for (int arc = from; arc < to; arc++) {
      double slope = gradient[arc] * factor[arc] + 1e-100;
      mean[arc] = MOMENTUM * mean[arc] + (1 - MOMENTUM) * slope;
      square[arc] = MEMORY * square[arc] + (1 - MEMORY) * slope * slope;
    }
    for (int arc = from; arc < to; arc++) {
      gradient[arc] = rate * mean[arc] / (Math.sqrt(square[arc]) + NEGLIGIBLE);
    }
    for (int arc = from; arc < to; arc++) {
      double move = gradient[arc];
      weight[arc] += t * move;
      factor[arc] *= 1 + move * (1 + 0.5 * move);
    }
    if (letter < model.letters) {
      pass.refresh(letter);
    }
  }
}
