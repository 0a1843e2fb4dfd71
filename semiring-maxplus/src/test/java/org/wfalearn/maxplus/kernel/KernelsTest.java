package org.wfalearn.maxplus.kernel;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class KernelsTest {
  private static final double NONE = Double.NEGATIVE_INFINITY;

  @Property(seed = "1", tries = 600)
  void vectorKernelsGiveThePlainOnesBits(
      @ForAll long seed,
      @ForAll @IntRange(max = 37) int count,
      @ForAll @IntRange(max = 70) int length) {
    Random random = new Random(seed);
    double missing = List.of(0.0, 0.02, 0.5, 1.0).get(random.nextInt(4));
    IntFunction<double[]> draw =
        size ->
            random
                .doubles(size + 3L)
                .map(u -> u < missing ? NONE : random.nextGaussian())
                .toArray();
    double[][] rows =
        IntStream.range(0, count).mapToObj(i -> draw.apply(length)).toArray(double[][]::new);
    double[] target = draw.apply(length);
    double[] x = draw.apply(count);
    List<Kernels> both = List.of(Kernels.plain(), new VectorKernels());
    double[][] principal = new double[2][count];
    double[][] combined = new double[2][length];
    for (int k = 0; k < 2; k++) {
      both.get(k).principal(target, rows, count, length, principal[k]);
      both.get(k).combine(x, rows, count, length, combined[k]);
    }
    assertArrayEquals(principal[0], principal[1]);
    assertArrayEquals(combined[0], combined[1]);
    for (double[] row : rows) {
      double exact = Kernels.plain().residuate(target, row, length, NONE);
      for (Kernels kernels : both) {
        assertEquals(exact, kernels.residuate(target, row, length, exact));
        assertEquals(exact < -2, kernels.residuate(target, row, length, -2) < -2);
      }
    }
  }

  @Test
  void minusInfinityFollowsTheDefinition() {
    double[][] rows = {{NONE, NONE, NONE}, {1, NONE, 2}, {0, 0, 0}};
    double[] x = new double[3];
    Kernels.plain().principal(new double[] {5, NONE, 4}, rows, 3, 3, x);
    assertArrayEquals(new double[] {NONE, 2, NONE}, x);
  }
}
