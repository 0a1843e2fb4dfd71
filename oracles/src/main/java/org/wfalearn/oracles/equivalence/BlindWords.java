package org.wfalearn.oracles.equivalence;

import java.util.ArrayList;
import java.util.List;
import org.wfalearn.api.Word;
import org.wfalearn.api.run.Answers;
import org.wfalearn.api.spi.Metric;
import org.wfalearn.api.spi.Semiring;
import org.wfalearn.api.spi.TestRound;
import org.wfalearn.oracles.store.EvenSpread;

/**
 * Draws words from what the answers so far show, whatever the hypothesis's arcs are. Most are
 * short. Unless a user bounds their length, a few are several times as long as the hypothesis has
 * states, so that a model cannot pass by spending a state on each length. Where most words have no
 * weight, half are spliced from words that have one.
 */
final class BlindWords<W> {
  private static final int LONG_ONE_IN = 25;
  private static final int LONG_AT_LEAST = 80;
  private static final int LONG_AT_MOST = 400;

  /** How many of the answers are looked at. */
  private static final int SURVEYED = 4000;

  /** The answers are looked at again after this many draws, and then ever more rarely. */
  private static final int FIRST_SURVEY = 128;

  private final TestRound<W> round;
  private final Semiring<W> semiring;
  private final WordDraws draws;
  private final List<Integer> weighted = new ArrayList<>();
  private double weightedShare;
  private int longest;
  private long drawn;
  private long nextSurvey = FIRST_SURVEY;

  BlindWords(TestRound<W> round) {
    this.round = round;
    this.semiring = round.hypothesis().semiring();
    this.draws = new WordDraws(round.hypothesis().alphabet(), round.random());
    survey();
  }

  /** The share of the answers that have a weight. */
  double weightedShare() {
    return weightedShare;
  }

  /** The user's bound on the length or, without one, that at which weights may overflow. */
  int longest() {
    return longest;
  }

  Word draw() {
    if (++drawn > nextSurvey) {
      nextSurvey *= 4;
      survey();
    }
    int byStates = Math.min(LONG_AT_MOST, Math.max(LONG_AT_LEAST, 4 * round.hypothesis().states()));
    int bound = round.maxLength().orElse(Math.min(longest, byStates));
    if (weightedShare < 0.5 && !weighted.isEmpty() && draws.oneIn(2)) {
      return draws.splice(weightedWord(), weightedWord(), bound);
    }
    boolean anyLength = round.maxLength().isPresent() || draws.oneIn(LONG_ONE_IN);
    return draws.upTo(anyLength ? bound : Math.min(bound, WordDraws.USUAL_LENGTH));
  }

  private Word weightedWord() {
    return round.known().word(weighted.get(round.random().nextInt(weighted.size())));
  }

  private void survey() {
    Answers<W> known = round.known();
    int[] surveyed = EvenSpread.of(known.size(), SURVEYED);
    weighted.clear();
    for (int index : surveyed) {
      if (!semiring.isZero(known.weight(index))) {
        weighted.add(index);
      }
    }
    weightedShare = surveyed.length == 0 ? 1 : (double) weighted.size() / surveyed.length;
    int finite = semiring instanceof Metric<W> m ? m.longestWord(known) : Integer.MAX_VALUE;
    longest = round.maxLength().orElse(finite);
  }
}
