package org.wfalearn.learner;

import static org.junit.jupiter.api.Assertions.assertThrows;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.wfalearn.api.run.LearningStopped;

class ClockTest {
  private static final Duration LIMIT = Duration.ofSeconds(50);

  private final AtomicLong nanos = new AtomicLong();

  private void pass(int seconds) {
    nanos.addAndGet(seconds * 1_000_000_000L);
  }

  @Test
  void theDefaultLimitWaitsForASlowBlackBox() {
    Clock clock = new Clock(Optional.empty(), nanos::get);
    clock.await(
        10,
        () -> {
          pass(3600);
          clock.check(LIMIT);
        });
    pass(49);
    clock.check(LIMIT);
    pass(2);
    assertThrows(LearningStopped.class, () -> clock.check(LIMIT));
  }

  @Test
  void butNotForAFastOneThatIsAskedWithoutEnd() {
    Clock clock = new Clock(Optional.empty(), nanos::get);
    clock.await(10_000_000, () -> pass(60));
    assertThrows(LearningStopped.class, () -> clock.check(LIMIT));
  }

  @Test
  void aTimeoutCountsWaitingAndReplacesTheDefault() {
    Clock clock = new Clock(Optional.of(Duration.ofSeconds(100)), nanos::get);
    pass(99);
    clock.check(LIMIT);
    assertThrows(
        LearningStopped.class,
        () ->
            clock.await(
                1,
                () -> {
                  pass(2);
                  clock.check(LIMIT);
                }));
  }
}
