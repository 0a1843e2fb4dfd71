package org.wfalearn.testkit;

import org.junit.jupiter.api.Test;
import org.wfalearn.api.spi.CounterexamplePolicy;
import org.wfalearn.api.spi.Plugin;

/**
 * A {@link CounterexamplePolicy} adds enough that learning with closed columns never stalls.
 *
 * @param <W> the type of weights
 */
public abstract class CounterexamplePolicyContract<W> extends Contract<W> {
  /** For subclasses. */
  protected CounterexamplePolicyContract() {
    super(CounterexamplePolicy.class);
  }

  /** The provider to test. */
  protected abstract CounterexamplePolicy policy();

  @Override
  final Plugin provider() {
    return policy();
  }

  @Test
  final void learnsWithoutStalling() {
    Trials<W> trials = trials();
    trials.assertLearns(trials.learnerWith(CounterexamplePolicy.class, policy()), false);
  }
}
