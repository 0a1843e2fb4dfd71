package org.wfalearn.api.spi;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.function.BiPredicate;
import java.util.function.Supplier;
import org.wfalearn.api.Automaton;
import org.wfalearn.api.AutomatonBuilder;
import org.wfalearn.api.Word;
import org.wfalearn.api.algebra.Algebra;
import org.wfalearn.api.algebra.Matrix;
import org.wfalearn.api.algebra.Span;
import org.wfalearn.api.algebra.Weights;
import org.wfalearn.api.run.Checkpoint;

/**
 * Equivalence and minimisation for any semiring that has a {@link Span}. Both follow words breadth
 * first, and only those whose state vector is no combination of the earlier ones.
 */
public final class Spans {
  private Spans() {}

  /**
   * Says whether two automata differ on a word.
   *
   * @param <W> the type of weights
   */
  @FunctionalInterface
  public interface Difference<W> {
    /** Whether these two weights of a word count as different. */
    boolean test(Word word, W left, W right);
  }

  private record Visit<W>(Word word, Weights<W> left, Weights<W> right) {}

  /**
   * Decides equivalence in exact arithmetic, by Tzeng's method.
   *
   * @param isNew takes a word's state vector in each automaton, adds the one followed by the other
   *     to a span that starts empty, and says whether that grew
   */
  public static <W> Comparison compare(
      Automaton<W> left,
      Automaton<W> right,
      BiPredicate<Weights<W>, Weights<W>> isNew,
      Checkpoint checkpoint) {
    return shortestDifference(left, right, isNew, (word, a, b) -> !a.equals(b), checkpoint)
        .<Comparison>map(Comparison.Different::new)
        .orElseGet(Comparison.Equal::new);
  }

  /**
   * The first word on which two automata over one alphabet differ, among those that {@link
   * #compare} tries.
   */
  public static <W> Optional<Word> shortestDifference(
      Automaton<W> left,
      Automaton<W> right,
      BiPredicate<Weights<W>, Weights<W>> isNew,
      Difference<W> difference,
      Checkpoint checkpoint) {
    Algebra<W> algebra = left.semiring().algebra();
    Queue<Visit<W>> open = new ArrayDeque<>();
    open.add(new Visit<>(left.alphabet().word(), left.initialWeights(), right.initialWeights()));
    while (!open.isEmpty()) {
      checkpoint.check();
      Visit<W> at = open.remove();
      if (difference.test(
          at.word(),
          algebra.dot(at.left(), left.finalWeights()),
          algebra.dot(at.right(), right.finalWeights()))) {
        return Optional.of(at.word());
      }
      if (isNew.test(at.left(), at.right())) {
        for (int letter = 0; letter < left.alphabet().size(); letter++) {
          open.add(
              new Visit<>(
                  at.word().append(letter),
                  left.transitions(letter).combineRows(at.left()),
                  right.transitions(letter).combineRows(at.right())));
        }
      }
    }
    return Optional.empty();
  }

  /**
   * An automaton with the same weights and as many states as their Hankel matrix has rank, by
   * Schützenberger's method.
   *
   * @param prefixes words to try first from the start; good ones only save time
   * @param suffixes the same from the end
   * @param spans makes empty spans
   */
  public static <W> Automaton<W> minimise(
      Automaton<W> automaton,
      List<Word> prefixes,
      List<Word> suffixes,
      Supplier<Span<W>> spans,
      Checkpoint checkpoint) {
    Automaton<W> reachable = reachable(automaton, prefixes, spans.get(), checkpoint);
    List<Word> reversed = suffixes.stream().map(Spans::reverse).toList();
    Automaton<W> mirrored = mirror(reachable);
    Automaton<W> observable = reachable(mirrored, reversed, spans.get(), checkpoint);
    return observable.states() == reachable.states() ? reachable : mirror(observable);
  }

  /** The automaton whose states are a basis of the state vectors that words lead to. */
  private static <W> Automaton<W> reachable(
      Automaton<W> automaton, List<Word> hints, Span<W> span, Checkpoint checkpoint) {
    Queue<Weights<W>> open = new ArrayDeque<>(List.of(automaton.initialWeights()));
    hints.forEach(word -> open.add(automaton.configuration(word)));
    int letters = automaton.alphabet().size();
    while (!open.isEmpty() && span.rank() < automaton.states()) {
      checkpoint.check();
      Weights<W> vector = open.remove();
      if (span.add(vector)) {
        for (int letter = 0; letter < letters; letter++) {
          open.add(automaton.transitions(letter).combineRows(vector));
        }
      }
    }
    if (span.rank() == automaton.states()) {
      return automaton;
    }
    Algebra<W> algebra = automaton.semiring().algebra();
    List<Weights<W>> basis = span.basis();
    List<Matrix<W>> transitions = new ArrayList<>();
    for (int letter = 0; letter < letters; letter++) {
      List<Weights<W>> rows = new ArrayList<>();
      for (Weights<W> state : basis) {
        checkpoint.check();
        rows.add(span.coordinates(automaton.transitions(letter).combineRows(state)).orElseThrow());
      }
      transitions.add(algebra.matrix(rows, basis.size()));
    }
    return Automaton.of(
        automaton.semiring(),
        automaton.alphabet(),
        span.coordinates(automaton.initialWeights()).orElseThrow(),
        transitions,
        algebra.vectorOf(
            basis.stream().map(state -> algebra.dot(state, automaton.finalWeights())).toList()));
  }

  /** The automaton that reads words backwards. */
  private static <W> Automaton<W> mirror(Automaton<W> automaton) {
    AutomatonBuilder<W> mirror =
        Automaton.builder(automaton.semiring(), automaton.alphabet(), automaton.states());
    for (int state = 0; state < automaton.states(); state++) {
      mirror.addInitial(state, automaton.finalWeights().get(state));
      mirror.addFinal(state, automaton.initialWeights().get(state));
    }
    for (int letter = 0; letter < automaton.alphabet().size(); letter++) {
      int label = letter;
      automaton
          .transitions(letter)
          .forEachNonZero((from, to, weight) -> mirror.addArc(to, label, from, weight));
    }
    return mirror.build();
  }

  private static Word reverse(Word word) {
    int[] letters = new int[word.length()];
    Arrays.setAll(letters, i -> word.letter(letters.length - 1 - i));
    return word.alphabet().wordOf(letters);
  }
}
