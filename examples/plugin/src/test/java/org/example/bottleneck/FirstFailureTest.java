package org.example.bottleneck;

import java.util.random.RandomGenerator;
import org.wfalearn.api.spi.CounterexamplePolicy;
import org.wfalearn.api.spi.Semiring;
import org.wfalearn.testkit.Booleans;
import org.wfalearn.testkit.CounterexamplePolicyContract;

class FirstFailureTest extends CounterexamplePolicyContract<Boolean> {
  @Override
  protected CounterexamplePolicy policy() {
    return new FirstFailure();
  }

  @Override
  protected Semiring<Boolean> semiring() {
    return Booleans.INSTANCE;
  }

  @Override
  protected Boolean weight(RandomGenerator random) {
    return random.nextBoolean();
  }
}
