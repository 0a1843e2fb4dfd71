package org.wfalearn.maxplus;

import java.math.BigInteger;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.wfalearn.api.Automaton;
import org.wfalearn.api.Word;
import org.wfalearn.api.run.Checkpoint;
import org.wfalearn.api.spi.Comparison;
import org.wfalearn.internal.ProductSearch;

/**
 * Decides max-plus equivalence where it can: by a product search for deterministic automata, and
 * otherwise in integers, by a search and by simulations.
 */
final class TropicalEquivalence {
  /** State vectors to keep before trying a simulation, and when weights are slow or rounded. */
  private static final int SHORT_SEARCH = 300;

  private static final int LONG_SEARCH = 1500;

  /** With no arc missing the search is sure to close, so it is worth more patience. */
  private static final int DENSE_SEARCH = 10_000;

  private TropicalEquivalence() {}

  /** Takes each double for the short decimal that it is nearest to, if there is one. */
  static Comparison ofDoubles(
      Direction direction, Automaton<Double> left, Automaton<Double> right, Checkpoint checkpoint) {
    if (left.isIdenticalTo(right)) {
      return new Comparison.Equal();
    }
    OptionalDouble scale = Decimals.commonScale(List.of(left, right));
    if (scale.isEmpty()) {
      return ofRounded(direction, left, right, checkpoint);
    }
    UnaryOperator<Double> integer = w -> direction.orient(Math.rint(w * scale.getAsDouble()) + 0.0);
    if (left.deterministic().isPresent() && right.deterministic().isPresent()) {
      // A lead adds up along a path, and may pass what doubles hold exactly.
      Function<Double, ExactWeight> exact = w -> ExactWeight.of(integer.apply(w).longValue());
      return ofRationals(
          left.map(MaxPlusExact.INSTANCE, exact),
          right.map(MaxPlusExact.INSTANCE, exact),
          checkpoint);
    }
    return ofIntegers(
        left.map(MaxPlus.INSTANCE, integer), right.map(MaxPlus.INSTANCE, integer), checkpoint);
  }

  static Comparison ofRationals(
      Automaton<ExactWeight> left, Automaton<ExactWeight> right, Checkpoint checkpoint) {
    if (left.isIdenticalTo(right)) {
      return new Comparison.Equal();
    }
    Optional<Comparison> decided =
        ProductSearch.compare(left, right, ExactWeight::equals, checkpoint);
    if (decided.isPresent()) {
      return decided.get();
    }
    Optional<Function<ExactWeight, Double>> integer = toSmallIntegers(left, right);
    if (integer.isPresent()) {
      return ofIntegers(
          left.map(MaxPlus.INSTANCE, integer.get()),
          right.map(MaxPlus.INSTANCE, integer.get()),
          checkpoint);
    }
    return new JointSearch<>(left, right, new ExactPrincipalSolver(0), ExactWeight::equals)
        .searchUpTo(SHORT_SEARCH, checkpoint);
  }

  private static Optional<Function<ExactWeight, Double>> toSmallIntegers(
      Automaton<ExactWeight> left, Automaton<ExactWeight> right) {
    Set<ExactWeight> weights = new HashSet<>();
    left.forEachWeight(weights::add);
    right.forEachWeight(weights::add);
    BigInteger common = BigInteger.ONE;
    for (ExactWeight weight : weights) {
      BigInteger denominator = weight.finite().getDenominator().abs();
      common = common.multiply(denominator.divide(denominator.gcd(common)));
      if (common.bitLength() > Long.SIZE) {
        return Optional.empty();
      }
    }
    BigInteger scale = common;
    Function<ExactWeight, Double> integer = w -> w.finite().multiply(scale).doubleValue();
    return weights.stream().allMatch(w -> Math.abs(integer.apply(w)) <= Decimals.LARGEST_INTEGER)
        ? Optional.of(integer)
        : Optional.empty();
  }

  private static Comparison ofIntegers(
      Automaton<Double> left, Automaton<Double> right, Checkpoint checkpoint) {
    JointSearch<Double> search =
        new JointSearch<>(left, right, PrincipalSolver.exact(), Double::equals);
    Comparison early = search.searchUpTo(SHORT_SEARCH, checkpoint);
    if (!(early instanceof Comparison.Undecided)) {
      return early;
    }
    if (Simulation.provesEqual(left, right, checkpoint)) {
      return new Comparison.Equal();
    }
    int limit = isDense(left) && isDense(right) ? DENSE_SEARCH : LONG_SEARCH;
    return search.searchUpTo(
        Math.min(DENSE_SEARCH, limit + 2 * (left.states() + right.states())), checkpoint);
  }

  private static Comparison ofRounded(
      Direction direction, Automaton<Double> left, Automaton<Double> right, Checkpoint checkpoint) {
    // Terms of a usual size may cancel; a few huge ones must not hide what the others differ by.
    double cancelled =
        TropicalRounding.of(Math.min(Decimals.median(left), Decimals.median(right)), 0);
    BiPredicate<Double, Double> same =
        (a, b) -> a.equals(b) || Math.abs(a - b) <= TropicalRounding.of(a, 0) + cancelled;
    Comparison found =
        ProductSearch.compare(left, right, same, checkpoint)
            .orElseGet(
                () ->
                    new JointSearch<>(left, right, PrincipalSolver.rounded(direction, 0), same)
                        .searchUpTo(LONG_SEARCH, checkpoint));
    return found instanceof Comparison.Different different
            && isBeyondRounding(left, right, different.word())
        ? found
        : new Comparison.Undecided(
            "no word was found to differ by more than rounding error, but the weights are not"
                + " short decimals and rounded arithmetic proves nothing");
  }

  private static boolean isBeyondRounding(
      Automaton<Double> left, Automaton<Double> right, Word word) {
    Tropical semiring = (Tropical) left.semiring();
    double weight = left.weightOf(word);
    return semiring.distance(weight, right.weightOf(word))
        > TropicalRounding.of(weight, 0)
            + TropicalRounding.alongPath(semiring, right, word, weight);
  }

  private static boolean isDense(Automaton<Double> automaton) {
    long[] arcs = {0};
    for (int letter = 0; letter < automaton.alphabet().size(); letter++) {
      automaton.transitions(letter).forEachNonZero((from, to, weight) -> arcs[0]++);
    }
    return arcs[0] == (long) automaton.states() * automaton.states() * automaton.alphabet().size();
  }
}
