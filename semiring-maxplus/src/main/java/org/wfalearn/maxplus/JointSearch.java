package org.wfalearn.maxplus;

import java.util.ArrayDeque;
import java.util.Queue;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;
import org.wfalearn.api.Automaton;
import org.wfalearn.api.Word;
import org.wfalearn.api.algebra.Algebra;
import org.wfalearn.api.algebra.WeightBuffer;
import org.wfalearn.api.algebra.Weights;
import org.wfalearn.api.run.Checkpoint;
import org.wfalearn.api.spi.Comparison;
import org.wfalearn.api.spi.Solver;

/**
 * Searches the words breadth first for one on which two automata differ. A word is not extended
 * when its joint state vector is a combination of those of earlier words: whatever followed would
 * be a combination too. So a search that runs out of words is a proof. Equal vectors up to a
 * constant are the simplest such case, and the paper shows that finite rational weights give
 * finitely many.
 */
final class JointSearch<W> {
  private record Visit<W>(Word word, Weights<W> left, Weights<W> right) {}

  private final Automaton<W> left;
  private final Automaton<W> right;
  private final Solver<W> span;
  private final BiPredicate<W, W> same;
  private final Queue<Visit<W>> kept = new ArrayDeque<>();
  private int keptCount;
  private @Nullable Word difference;

  JointSearch(Automaton<W> left, Automaton<W> right, Solver<W> span, BiPredicate<W, W> same) {
    this.left = left;
    this.right = right;
    this.span = span;
    this.same = same;
    visit(new Visit<>(left.alphabet().word(), left.initialWeights(), right.initialWeights()));
  }

  /** Goes on until it decides, or has kept this many vectors in all. */
  Comparison searchUpTo(int limit, Checkpoint checkpoint) {
    while (difference == null && !kept.isEmpty() && keptCount <= limit) {
      Visit<W> from = kept.remove();
      for (int letter = 0; letter < left.alphabet().size() && difference == null; letter++) {
        checkpoint.check();
        visit(
            new Visit<>(
                from.word().append(letter),
                left.transitions(letter).combineRows(from.left()),
                right.transitions(letter).combineRows(from.right())));
      }
    }
    if (difference != null) {
      return new Comparison.Different(difference);
    }
    return kept.isEmpty()
        ? new Comparison.Equal()
        : new Comparison.Undecided(
            "no word up to length "
                + kept.element().word().length()
                + " differs, but the search did not close within "
                + limit
                + " state vectors; max-plus equivalence is undecidable in general");
  }

  private void visit(Visit<W> visit) {
    Algebra<W> algebra = left.semiring().algebra();
    if (!same.test(
        algebra.dot(visit.left(), left.finalWeights()),
        algebra.dot(visit.right(), right.finalWeights()))) {
      difference = visit.word();
      return;
    }
    WeightBuffer<W> joint = algebra.copyOf(visit.left());
    for (int state = 0; state < right.states(); state++) {
      joint.addFrom(visit.right(), state);
    }
    if (joint.size() > 0 && span.equation(joint).residual() > 0) {
      span.add(joint);
      kept.add(visit);
      keptCount++;
    }
  }
}
