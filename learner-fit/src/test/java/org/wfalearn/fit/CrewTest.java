package org.wfalearn.fit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.wfalearn.api.run.LearningStopped;

class CrewTest {
  private static final long HEAVY = 10_000_000;

  @Test
  void runsEveryTaskOnce() {
    int[] runs = new int[37];
    try (Crew crew = new Crew(4)) {
      for (int job = 0; job < 500; job++) {
        crew.run(runs.length, HEAVY, task -> runs[task]++);
      }
    }
    int[] expected = new int[runs.length];
    Arrays.fill(expected, 500);
    assertArrayEquals(expected, runs);
  }

  @Test
  void handsFailureToTheCaller() {
    try (Crew crew = new Crew(2)) {
      assertThrows(
          LearningStopped.class,
          () ->
              crew.run(
                  8,
                  HEAVY,
                  task -> {
                    throw new LearningStopped("out of time");
                  }));
    }
  }
}
