package org.wfalearn.learner;

import java.util.Optional;
import org.wfalearn.api.run.LearningRun;
import org.wfalearn.api.run.LearningStopped;
import org.wfalearn.api.run.Outcome;
import org.wfalearn.api.run.Status;
import org.wfalearn.api.spi.Algorithm;
import org.wfalearn.api.spi.Field;
import org.wfalearn.api.spi.Semiring;
import org.wfalearn.api.spi.Successor;
import org.wfalearn.api.spi.TablePreset;

/**
 * The default algorithm. It starts with a table, which needs only dozens of queries for a small
 * system, and hands over to a {@link Successor} where the semiring has one.
 */
final class Auto implements Algorithm {
  static final String NAME = "auto";

  private final TablePreset start;
  private final Successor successor;

  private Auto(TablePreset start, Successor successor) {
    this.start = start;
    this.successor = successor;
  }

  static Algorithm choose(Plugins plugins, Semiring<?> semiring) {
    TablePreset start = table(plugins, semiring);
    return successor(plugins, semiring).<Algorithm>map(next -> new Auto(start, next)).orElse(start);
  }

  /** The table algorithm to start with. */
  static TablePreset table(Plugins plugins, Semiring<?> semiring) {
    String name = "column-closed";
    if (semiring instanceof Field<?>) {
      name = "balle-mohri";
    } else if (!semiring.isCommutative()
        && !plugins.solver(semiring, semiring.defaultSolver()).honoursSide()) {
      name = "van-heerdt";
    }
    return (TablePreset) plugins.algorithm(semiring, name);
  }

  static Optional<Successor> successor(Plugins plugins, Semiring<?> semiring) {
    return plugins.all(Algorithm.class).stream()
        .filter(plugin -> plugin instanceof Successor && plugin.refusal(semiring).isEmpty())
        .map(Successor.class::cast)
        .findFirst();
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public <W> Outcome<W> learn(LearningRun<W> run) {
    run.report(start.name(), "closing the table");
    Outcome<W> table = run.learnByTable(successor.tableAllowance(run));
    try {
      run.check();
      run.report(successor.name(), "starting");
      return successor.takeOver(run, table);
    } catch (LearningStopped e) {
      return table.status().isSuccess() ? table : run.giveUp(Status.STOPPED, e.reason());
    }
  }
}
