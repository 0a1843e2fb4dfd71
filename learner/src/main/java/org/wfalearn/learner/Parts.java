package org.wfalearn.learner;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.wfalearn.api.InvalidInputException;
import org.wfalearn.api.spi.Algorithm;
import org.wfalearn.api.spi.CounterexamplePolicy;
import org.wfalearn.api.spi.Metric;
import org.wfalearn.api.spi.Reduction;
import org.wfalearn.api.spi.Semiring;
import org.wfalearn.api.spi.SolverFactory;
import org.wfalearn.api.spi.Successor;
import org.wfalearn.api.spi.TableClosure;
import org.wfalearn.api.spi.TablePreset;

/** Resolves the names in the options to providers, with the defaults for those not given. */
final class Parts {
  private final Semiring<?> semiring;
  private final LearningOptions options;
  private final Plugins plugins;

  Parts(Semiring<?> semiring, LearningOptions options, Plugins plugins) {
    this.semiring = semiring;
    this.options = options;
    this.plugins = plugins;
  }

  /** Whoever swaps a part of the table learner wants to see that part work, with no successor. */
  Algorithm algorithm() {
    Algorithm algorithm = plugins.algorithm(semiring, options.algorithm);
    if (!options.overridesTablePart() || algorithm instanceof TablePreset) {
      return algorithm;
    }
    if (algorithm instanceof Auto) {
      return Auto.table(plugins, semiring);
    }
    if (algorithm instanceof Successor) {
      throw new InvalidInputException(
          "the algorithm "
              + algorithm.name()
              + " keeps no table, so it takes no closure, refinement, reduction or solver");
    }
    return algorithm;
  }

  SolverFactory<?> solver() {
    return plugins.solver(
        semiring, Objects.requireNonNullElse(options.solver, semiring.defaultSolver()));
  }

  TableClosure closure(Algorithm algorithm) {
    return plugins.closure(
        semiring, Objects.requireNonNullElse(options.closure, preset(algorithm).closure()));
  }

  CounterexamplePolicy refinement(Algorithm algorithm) {
    return plugins.refinement(
        semiring, Objects.requireNonNullElse(options.refinement, preset(algorithm).refinement()));
  }

  Reduction reduction(TableClosure closure) {
    Reduction reduction =
        plugins.reduction(
            semiring, Objects.requireNonNullElse(options.reduction, semiring.defaultReduction()));
    boolean unsafe = reduction.needsClosedColumns() && !closure.closesColumns();
    return unsafe && options.reduction == null ? plugins.reduction(semiring, "none") : reduction;
  }

  /** What to try when the table keeps growing. */
  String advice() {
    List<String> ways = new ArrayList<>();
    Auto.successor(plugins, semiring).ifPresent(next -> ways.add("--algorithm " + next.name()));
    if (semiring instanceof Metric<?>) {
      ways.add(options.acceptance.tolerance() > 0 ? "a larger --tolerance" : "a --tolerance");
    }
    ways.add("a larger budget (--timeout, --max-states, --max-queries)");
    return "some targets have no closed table, so try " + String.join(", or ", ways);
  }

  private TablePreset preset(Algorithm algorithm) {
    return algorithm instanceof TablePreset preset ? preset : Auto.table(plugins, semiring);
  }
}
