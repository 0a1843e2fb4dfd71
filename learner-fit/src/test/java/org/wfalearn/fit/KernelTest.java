package org.wfalearn.fit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class KernelTest {
  private static final int AT = 3;

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 7, 8, 9, 17, 25, 33, 41, 50, 63, 96, 97, 131})
  void vectorsGiveTheSameBitsAsPlainLoops(int size) {
    for (int rows : new int[] {0, 1, 5, size}) {
      assertArrayEquals(
          results(new PlainKernel(), rows, size), results(new VectorKernel(), rows, size));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 5, 12})
  void bestPathsAddUpToTheWeightByDefinition(int states) {
    SplittableRandom random = new SplittableRandom(states);
    Model model = Fixtures.gaussian(2, states, random);
    Examples examples = Fixtures.examples(model, 300, random);
    BestPaths paths = Fixtures.paths(model, examples);
    assertArrayEquals(examples.targets(), paths.weights);
    for (int w = 0; w < examples.size(); w++) {
      double sum = 0;
      int state = states;
      for (int i = paths.starts[w]; i < paths.starts[w + 1]; i++) {
        assertEquals(state, model.source(paths.arcs[i]));
        state = model.target(paths.arcs[i]);
        sum += model.values[paths.arcs[i]];
      }
      assertEquals(examples.targets()[w], sum);
    }
  }

  private static double[][] results(Kernel kernel, int rows, int size) {
    SplittableRandom random = new SplittableRandom(size);
    int width = Kernel.padded(size);
    double[] x = random.doubles(AT + 2L * rows + width, -1, 1).toArray();
    double[] m = random.doubles(AT + (long) rows * width, -1, 1).toArray();
    double[] sums = random.doubles(width + 2L * AT).toArray();
    double[] maxima = sums.clone();
    kernel.sumProduct(x, AT, 2, m, AT, rows, width, sums, AT);
    for (int i = 0; i < x.length; i += 4) {
      x[i] = Model.ABSENT;
    }
    kernel.maxSum(x, AT, m, AT, rows, width, maxima, AT);
    double[] lowered = m.clone();
    kernel.lower(0.5, x, AT, x, 1, rows, width, lowered, AT);
    kernel.lower(Model.ABSENT, x, AT, x, 1, rows, width, m, AT);
    return new double[][] {sums, maxima, lowered, m};
  }
}
