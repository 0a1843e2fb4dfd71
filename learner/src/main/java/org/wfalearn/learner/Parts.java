package org.wfalearn.learner;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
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
import org.wfalearn.api.spi.TestSuite;

/** Resolves the names in the options to providers, with the defaults for those not given. */
final class Parts {
  private final Semiring<?> semiring;
  private final LearningOptions options;
  private final Plugins plugins;
  private final Overrides overrides;

  /**
   * What a user's injector binds in place of the providers that the options name.
   *
   * @param tablePart whether it binds a solver, closure, refinement or reduction
   */
  record Overrides(boolean tablePart, Optional<TestSuite> testSuite) {}

  Parts(Semiring<?> semiring, LearningOptions options, Plugins plugins, Overrides overrides) {
    this.overrides = overrides;
    this.semiring = semiring;
    this.options = options;
    this.plugins = plugins;
  }

  /** Whoever swaps a part of the table learner wants to see that part work, with no successor. */
  Algorithm algorithm() {
    Algorithm algorithm = plugins.algorithm(semiring, options.algorithm);
    boolean swapsPart = options.overridesTablePart() || overrides.tablePart();
    if (Auto.NAME.equalsIgnoreCase(options.algorithm)
        && !swapsPart
        && testSuite().filter(TestSuite::wantsDeterministicModel).isPresent()) {
      return Auto.deterministic(plugins, semiring).orElse(algorithm);
    }
    if (algorithm instanceof Auto && swapsPart) {
      return Auto.table(plugins, semiring);
    }
    if (algorithm instanceof Successor
        && !(algorithm instanceof TablePreset)
        && options.overridesTablePart()) {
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

  /** The suite that is bound or named; empty if the options choose by their method. */
  Optional<TestSuite> testSuite() {
    return overrides
        .testSuite()
        .or(() -> Optional.ofNullable(options.testSuite).map(n -> plugins.testSuite(semiring, n)));
  }

  /** What to try when the table keeps growing. */
  String advice() {
    List<String> ways = new ArrayList<>();
    Auto.successors(plugins, semiring).forEach(next -> ways.add("--algorithm " + next.name()));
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
