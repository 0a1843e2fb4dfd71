package org.wfalearn.learner;

import com.google.inject.AbstractModule;
import com.google.inject.Provides;
import jakarta.inject.Singleton;
import org.wfalearn.api.spi.Algorithm;
import org.wfalearn.api.spi.CounterexamplePolicy;
import org.wfalearn.api.spi.Reduction;
import org.wfalearn.api.spi.Semiring;
import org.wfalearn.api.spi.SolverFactory;
import org.wfalearn.api.spi.TableClosure;
import org.wfalearn.learner.table.TableLearner;

/**
 * Binds the providers that the options name, so that an injector can build a {@link Learner}. To
 * swap one part for an object of your own:
 *
 * <pre>{@code
 * Module wiring = Modules.override(new LearnerModule(semiring, options))
 *     .with(binder -> binder.bind(CounterexamplePolicy.class).toInstance(mine));
 * Learner learner = Guice.createInjector(wiring).getInstance(Learner.class);
 * }</pre>
 *
 * <p>The keys are {@link Algorithm}, {@code SolverFactory<?>}, {@link TableClosure}, {@link
 * CounterexamplePolicy}, {@link Reduction} and {@link LearningOptions}.
 */
public final class LearnerModule extends AbstractModule {
  private final Semiring<?> semiring;
  private final LearningOptions options;
  private final Plugins plugins;

  /** Takes the providers from the class path. */
  public LearnerModule(Semiring<?> semiring, LearningOptions options) {
    this(semiring, options, Plugins.discover());
  }

  /** Takes the providers from these plugins. */
  public LearnerModule(Semiring<?> semiring, LearningOptions options, Plugins plugins) {
    this.semiring = semiring;
    this.options = options;
    this.plugins = plugins;
  }

  @Override
  protected void configure() {
    bind(LearningOptions.class).toInstance(options);
    bind(TableLearner.class);
    bind(Learner.class);
  }

  @Provides
  Parts parts(LearningOptions bound) {
    return new Parts(semiring, bound, plugins);
  }

  @Provides
  @Singleton
  Algorithm algorithm(Parts parts) {
    return parts.algorithm();
  }

  @Provides
  SolverFactory<?> solver(Parts parts) {
    return parts.solver();
  }

  @Provides
  TableClosure closure(Parts parts, Algorithm algorithm) {
    return parts.closure(algorithm);
  }

  @Provides
  CounterexamplePolicy refinement(Parts parts, Algorithm algorithm) {
    return parts.refinement(algorithm);
  }

  @Provides
  Reduction reduction(Parts parts, TableClosure closure) {
    return parts.reduction(closure);
  }
}
