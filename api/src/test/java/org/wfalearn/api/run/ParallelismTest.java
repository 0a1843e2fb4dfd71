package org.wfalearn.api.run;

import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ParallelismTest {
  @Test
  void callsEachIndexOnce() {
    AtomicIntegerArray calls = new AtomicIntegerArray(5000);
    new Parallelism(4).forEach(calls.length(), calls::incrementAndGet);
    assertTrue(IntStream.range(0, calls.length()).allMatch(i -> calls.get(i) == 1));
  }

  @Test
  void rethrowsTheVeryException() {
    LearningStopped stop = new LearningStopped("enough");
    IntConsumer task =
        i -> {
          if (i == 700) {
            throw stop;
          }
        };
    assertSame(
        stop, assertThrows(LearningStopped.class, () -> new Parallelism(4).forEach(1000, task)));
  }
}
