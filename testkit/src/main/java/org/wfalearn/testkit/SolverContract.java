package org.wfalearn.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.wfalearn.api.algebra.Weights;
import org.wfalearn.api.spi.Plugin;
import org.wfalearn.api.spi.Semiring;
import org.wfalearn.api.spi.Side;
import org.wfalearn.api.spi.Solver;
import org.wfalearn.api.spi.SolverFactory;

/**
 * A {@link Solver} is sound and complete, also as its generators and their coordinates grow, and
 * the learner learns with it.
 *
 * @param <W> the type of weights
 */
public abstract class SolverContract<W> extends Contract<W> {
  private static final int SYSTEMS = 60;
  private static final int STEPS = 8;

  /** For subclasses. */
  protected SolverContract() {
    super(SolverFactory.class);
  }

  /** The provider to test. */
  protected abstract SolverFactory<W> solvers();

  @Override
  protected final Semiring<W> semiring() {
    return solvers().semiring();
  }

  @Override
  final Plugin provider() {
    return solvers();
  }

  @Test
  final void isSound() {
    forGrowingSystems(
        system -> {
          for (Weights<W> target : system.targets()) {
            system.solver.solve(target).ifPresent(x -> system.assertGives(target, x));
          }
        });
  }

  @Test
  final void isComplete() {
    forGrowingSystems(
        system -> {
          for (Weights<W> target : system.combinations()) {
            assertTrue(
                system.solver.solve(target).isPresent(),
                () -> "no solution was found for " + target + ", a combination of " + system);
          }
        });
  }

  @Test
  final void standingEquationsAgreeWithSolve() {
    forGrowingSystems(
        system -> {
          for (Weights<W> target : system.targets()) {
            double residual = system.equation(target).residual();
            assertTrue(residual >= 0 && residual <= 1, () -> "a residual of " + residual);
            assertEquals(
                system.solver.solve(target).isPresent(),
                residual == 0,
                () -> "whether the residual is 0 for " + target + " over " + system);
          }
        });
  }

  @Test
  final void leavesVectorsAlone() {
    forGrowingSystems(
        system -> {
          List<List<W>> before = system.snapshot();
          system.targets().forEach(system.solver::solve);
          assertEquals(before, system.snapshot(), "generators and targets after solving");
        });
  }

  @Test
  final void threadsAgreeIfItIsConcurrent() {
    forGrowingSystems(
        system -> {
          if (system.solver.isConcurrent()) {
            Function<Weights<W>, Optional<List<W>>> solve =
                target -> system.solver.solve(target).map(Weights::toList);
            List<Optional<List<W>>> shared = system.targets().parallelStream().map(solve).toList();
            assertEquals(system.targets().stream().map(solve).toList(), shared);
          }
        });
  }

  @Test
  final void learnsSmallRandomTargets() {
    Trials<W> trials = trials();
    trials.assertLearns(trials.learner(solvers(), binder -> {}), false);
  }

  private void forGrowingSystems(Consumer<GrowingSystem<W>> check) {
    Draws<W> draws = draws();
    boolean hasColumns = semiring().isCommutative() || solvers().honoursSide();
    for (int i = 0; i < SYSTEMS; i++) {
      Side side = hasColumns && i % 2 == 1 ? Side.COLUMNS : Side.ROWS;
      GrowingSystem<W> system = new GrowingSystem<>(draws, solvers().create(side, 0), side);
      for (int step = 0; step < STEPS; step++) {
        check.accept(system);
        system.grow();
      }
    }
  }
}
