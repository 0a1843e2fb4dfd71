package org.wfalearn.learner.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.wfalearn.api.Automaton;
import org.wfalearn.api.algebra.Algebra;
import org.wfalearn.api.algebra.Matrix;
import org.wfalearn.api.algebra.WeightBuffer;
import org.wfalearn.api.algebra.Weights;
import org.wfalearn.api.run.Checkpoint;
import org.wfalearn.api.run.Parallelism;
import org.wfalearn.api.spi.Reduction;
import org.wfalearn.api.spi.Semiring;
import org.wfalearn.api.spi.Solver;
import org.wfalearn.api.spi.Table;

/**
 * The paper's best-effort minimisation. A state whose row is a combination of the other rows is
 * dropped, and the arcs into it go to those others, times the coefficients.
 */
public final class BestEffortReduction implements Reduction {
  /** The states that make a second thread worth its start. */
  private static final int WORTH_SHARING = 64;

  @Override
  public String name() {
    return "best-effort";
  }

  @Override
  public String description() {
    return "drops the states whose rows are combinations of the others";
  }

  @Override
  public boolean needsClosedColumns() {
    return true;
  }

  @Override
  public <W> Automaton<W> reduce(Automaton<W> hypothesis, Table<W> table, Checkpoint checkpoint) {
    List<Integer> kept = independentRows(table, checkpoint);
    if (kept.size() == hypothesis.states()) {
      return hypothesis;
    }
    Semiring<W> semiring = hypothesis.semiring();
    Algebra<W> algebra = semiring.algebra();
    Matrix<W> intoKept = express(semiring, table, kept, checkpoint);
    Parallelism threads = kept.size() < WORTH_SHARING ? Parallelism.NONE : table.parallelism();
    List<Matrix<W>> transitions = new ArrayList<>();
    for (int letter = 0; letter < hypothesis.alphabet().size(); letter++) {
      Matrix<W> arcs = hypothesis.transitions(letter);
      List<Weights<W>> rows =
          threads.map(kept.size(), checkpoint, i -> intoKept.combineRows(arcs.row(kept.get(i))));
      transitions.add(algebra.matrix(rows, kept.size()));
    }
    return Automaton.of(
        semiring,
        hypothesis.alphabet(),
        intoKept.combineRows(hypothesis.initialWeights()),
        transitions,
        algebra.vectorOf(kept.stream().map(hypothesis.finalWeights()::get).toList()));
  }

  private static <W> List<Integer> independentRows(Table<W> table, Checkpoint checkpoint) {
    List<Integer> kept =
        new ArrayList<>(IntStream.range(0, table.prefixes().size()).boxed().toList());
    for (int row = kept.size() - 1; row >= 0; row--) {
      checkpoint.check();
      kept.remove(row);
      if (solverOf(table, kept).equation(table.row(row)).residual() > 0) {
        kept.add(row, row);
      }
    }
    return kept;
  }

  /**
   * Every row as a combination of the kept ones. With a slack, a row may have been near enough only
   * to rows that were dropped after it; such a row is kept after all.
   */
  private static <W> Matrix<W> express(
      Semiring<W> semiring, Table<W> table, List<Integer> kept, Checkpoint checkpoint) {
    Solver<W> solver = solverOf(table, kept);
    List<WeightBuffer<W>> rows = new ArrayList<>();
    for (int row = 0; row < table.prefixes().size(); row++) {
      checkpoint.check();
      Optional<Weights<W>> combination =
          kept.contains(row) ? Optional.empty() : solver.solve(table.row(row));
      if (combination.isEmpty() && !kept.contains(row)) {
        kept.add(row);
        solver.add(table.row(row));
        rows.forEach(earlier -> earlier.add(semiring.zero()));
      }
      rows.add(
          combination.isPresent()
              ? semiring.algebra().copyOf(combination.get())
              : Hypotheses.unit(semiring, kept.size(), kept.indexOf(row)));
    }
    return semiring.algebra().matrix(rows, kept.size());
  }

  private static <W> Solver<W> solverOf(Table<W> table, List<Integer> rows) {
    Solver<W> solver = table.newRowSolver();
    rows.forEach(row -> solver.add(table.row(row)));
    return solver;
  }
}
