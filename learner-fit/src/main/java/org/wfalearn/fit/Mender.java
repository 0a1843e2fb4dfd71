package org.wfalearn.fit;

/** Gets the last errors out of a model that has the right states. */
final class Mender {
  /** Mean errors: of a few stray words, and of a model that is beyond mending. */
  private static final double SOME_MISSES = 3e-4;

  private static final double MANY_MISSES = 0.03;

  /** Up to this many states, a shake costs little. */
  private static final int SMALL = 14;

  private static final int ROUNDS = 30;

  /** The strengths of the shakes to try in turn. */
  private static final double[] GENTLE = {1, 0.3, 2, 0.5};

  private static final double[] FIRM = {1, 2};
  private static final double[] ROUGH = {2, 3};

  private final Workshop workshop;

  Mender(Workshop workshop) {
    this.workshop = workshop;
  }

  /** Polishes to the end, and shakes the model with a little warmth if that leaves a few misses. */
  Candidate mend(Model model) {
    Candidate best = finish(model);
    int most = model.states <= SMALL ? GENTLE.length : ROUGH.length;
    for (int shake = 0;
        shake < most && !workshop.isExact(best) && best.error() < MANY_MISSES;
        shake++) {
      boolean few = best.error() < 2 * SOME_MISSES;
      double[] strengths = few && model.states <= SMALL ? GENTLE : few ? FIRM : ROUGH;
      Candidate attempt = finish(workshop.shake(best, strengths[shake % strengths.length]));
      boolean lacksState = !few && attempt.error() > 0.7 * best.error();
      best = attempt.error() < best.error() ? attempt : best;
      if (lacksState && (model.states > SMALL || shake > 0)) {
        break;
      }
    }
    return best;
  }

  /** Polishes a little, and to the end only if the model may then be exact. */
  private Candidate finish(Model model) {
    Candidate rough = workshop.polish(model, 6);
    double hopeful = model.states <= SMALL ? 10 * SOME_MISSES : 2 * SOME_MISSES;
    return !workshop.isExact(rough) && rough.error() < hopeful
        ? workshop.polish(rough.model(), ROUNDS)
        : rough;
  }
}
