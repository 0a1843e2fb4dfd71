package org.example.bottleneck;

import java.util.random.RandomGenerator;
import org.wfalearn.api.spi.Semiring;
import org.wfalearn.testkit.SemiringContract;

class BottleneckTest extends SemiringContract<Double> {
  @Override
  protected Semiring<Double> semiring() {
    return new Bottleneck();
  }

  @Override
  protected Double weight(RandomGenerator random) {
    return random.nextInt(-4, 20) / 2.0;
  }
}
