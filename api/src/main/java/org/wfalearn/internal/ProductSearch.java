package org.wfalearn.internal;

import static org.wfalearn.api.DeterministicAutomaton.NO_STATE;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;
import org.wfalearn.api.Automaton;
import org.wfalearn.api.DeterministicAutomaton;
import org.wfalearn.api.Word;
import org.wfalearn.api.run.Checkpoint;
import org.wfalearn.api.spi.Comparison;
import org.wfalearn.api.spi.Divisible;

/**
 * Compares two deterministic automata by following both, breadth first. A word leads to a pair of
 * states and a lead: the left weight so far over the right one. Two leads are kept for a pair,
 * since whatever ends it with a weight is right for at most one of them.
 */
public final class ProductSearch {
  private record Visit<W>(int left, int right, W lead, @Nullable Visit<W> before, int letter) {}

  private ProductSearch() {}

  /**
   * Compares two automata over one alphabet, if both are deterministic and their semiring is {@link
   * Divisible}. The answer is never {@link Comparison.Undecided}.
   *
   * @param same whether two weights count as equal; unless it is exact, {@link Comparison.Equal}
   *     means only that no difference was found
   */
  public static <W> Optional<Comparison> compare(
      Automaton<W> left, Automaton<W> right, BiPredicate<W, W> same, Checkpoint checkpoint) {
    if (!(left.semiring() instanceof Divisible<W> semiring)
        || left.deterministic().isEmpty()
        || right.deterministic().isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        search(
            semiring, left.deterministic().get(), right.deterministic().get(), same, checkpoint));
  }

  private static <W> Comparison search(
      Divisible<W> semiring,
      DeterministicAutomaton<W> left,
      DeterministicAutomaton<W> right,
      BiPredicate<W, W> same,
      Checkpoint checkpoint) {
    Map<List<Integer>, List<W>> leads = new HashMap<>();
    Queue<Visit<W>> open = new ArrayDeque<>();
    W first = lead(semiring, initial(left), initial(right));
    open.add(new Visit<>(left.start(), right.start(), first, null, 0));
    Word empty = left.automaton().alphabet().word();
    while (!open.isEmpty()) {
      checkpoint.check();
      Visit<W> at = open.remove();
      W onLeft = semiring.times(at.lead(), left.weightFrom(at.left(), empty));
      W onRight = right.weightFrom(at.right(), empty);
      if (semiring.isZero(onLeft) != semiring.isZero(onRight) || !same.test(onLeft, onRight)) {
        return new Comparison.Different(wordTo(at, empty));
      }
      for (int letter = 0; letter < empty.alphabet().size(); letter++) {
        int nextLeft = left.next(at.left(), letter);
        int nextRight = right.next(at.right(), letter);
        if (nextLeft == NO_STATE && nextRight == NO_STATE) {
          continue;
        }
        W lead =
            lead(
                semiring,
                semiring.times(at.lead(), left.weight(at.left(), letter)),
                right.weight(at.right(), letter));
        List<W> seen = leads.computeIfAbsent(List.of(nextLeft, nextRight), k -> new ArrayList<>(1));
        if (seen.isEmpty() || (seen.size() == 1 && !same.test(seen.get(0), lead))) {
          seen.add(lead);
          open.add(new Visit<>(nextLeft, nextRight, lead, at, letter));
        }
      }
    }
    return new Comparison.Equal();
  }

  /** Once one side has no path, only whether the other has a weight matters. */
  private static <W> W lead(Divisible<W> semiring, W left, W right) {
    return semiring.isZero(left) || semiring.isZero(right)
        ? semiring.one()
        : semiring.divide(left, right);
  }

  private static <W> W initial(DeterministicAutomaton<W> paths) {
    Automaton<W> automaton = paths.automaton();
    return paths.start() == NO_STATE
        ? automaton.semiring().zero()
        : automaton.initialWeights().get(paths.start());
  }

  private static Word wordTo(Visit<?> end, Word empty) {
    ArrayDeque<Integer> letters = new ArrayDeque<>();
    for (Visit<?> at = end; at.before() != null; at = at.before()) {
      letters.push(at.letter());
    }
    return empty.alphabet().wordOf(letters.stream().mapToInt(Integer::intValue).toArray());
  }
}
