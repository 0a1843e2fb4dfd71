package org.wfalearn.learner;

import java.time.Duration;
import java.util.Optional;
import java.util.function.LongSupplier;
import org.wfalearn.api.Text;
import org.wfalearn.api.run.LearningStopped;

/**
 * A run's time. A user's timeout is time on the clock. The default limits count computing only, so
 * that they end a divergent run soon and still let a slow black box take its hours.
 */
final class Clock {
  static final Duration TABLE_DEFAULT = Duration.ofSeconds(50);
  static final Duration RUN_DEFAULT = Duration.ofMinutes(10);

  /** Waiting up to this long for a word counts as computing. */
  private static final long FAST_ANSWER_NANOS = 100_000;

  private final Optional<Duration> timeout;
  private final LongSupplier nanos;
  private final long start;
  private volatile long listening;
  private volatile long waited;
  private volatile boolean waiting;

  Clock(Optional<Duration> timeout, LongSupplier nanos) {
    this.timeout = timeout;
    this.nanos = nanos;
    this.start = nanos.getAsLong();
  }

  /** The time since the start, less that spent in listeners. */
  Duration elapsed() {
    return Duration.ofNanos(nanos.getAsLong() - start - listening);
  }

  /** Ends the run if it has passed its timeout or, without one, this much computing. */
  void check(Duration byDefault) {
    if (timeout.isPresent()) {
      if (elapsed().compareTo(timeout.get()) > 0) {
        throw new LearningStopped("the timeout of " + seconds(timeout.get()) + " ran out");
      }
    } else if (!waiting && elapsed().toNanos() - waited > byDefault.toNanos()) {
      throw new LearningStopped(
          "the default limit of " + seconds(byDefault) + " of computing ran out");
    }
  }

  /** Runs a listener's code off the clock. Only the run's own thread calls this and the next. */
  void listen(Runnable listener) {
    long before = nanos.getAsLong();
    listener.run();
    long total = listening + nanos.getAsLong() - before;
    listening = total;
  }

  /** Waits for the black box to answer this many words. */
  void await(int words, Runnable blackBox) {
    long before = elapsed().toNanos();
    waiting = true;
    try {
      blackBox.run();
    } finally {
      long total = waited + Math.max(0, elapsed().toNanos() - before - words * FAST_ANSWER_NANOS);
      waited = total;
      waiting = false;
    }
  }

  private static String seconds(Duration time) {
    return Text.number(time.getSeconds() + time.getNano() / 1e9) + " s";
  }
}
