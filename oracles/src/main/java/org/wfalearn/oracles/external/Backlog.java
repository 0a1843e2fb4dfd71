package org.wfalearn.oracles.external;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wfalearn.api.run.BlackBoxException;

/** The words of one batch that no worker has, and when they may be sent. */
final class Backlog {
  private static final Duration LONGEST_BACKOFF = Duration.ofSeconds(30);

  /**
   * A run of words for one exchange.
   *
   * @param answeredThen how many words of the batch had their answer when it last failed
   */
  record Job(int from, int to, int failures, int answeredThen) {
    int size() {
      return to - from;
    }
  }

  private final int words;
  private final Pace pace;
  private final Endpoint.Manners manners;
  private final int retries;
  private final Deque<Job> again = new ArrayDeque<>();
  private int next;
  private int answered;
  private long pausedUntil = System.nanoTime();

  Backlog(int words, Pace pace, Endpoint.Manners manners, int retries) {
    this.words = words;
    this.pace = pace;
    this.manners = manners;
    this.retries = retries;
  }

  boolean isDone() {
    return answered == words;
  }

  /** The next job, if there is one and no pause is in force. */
  @Nullable Job take() {
    if (System.nanoTime() - pausedUntil < 0) {
      return null;
    }
    if (!again.isEmpty() || next == words) {
      return again.poll();
    }
    int from = next;
    next += pace.next(words - next, words);
    return new Job(from, next, 0, 0);
  }

  void succeeded(Job job, long nanos) {
    answered += job.size();
    pace.succeeded(job.size(), nanos);
  }

  /**
   * Puts a job back, and returns how long all workers pause.
   *
   * @throws BlackBoxException if it is not to be tried again
   */
  Duration failed(Job job, Fault fault) {
    Fault.Kind kind = fault.kind();
    if (kind == Fault.Kind.TOO_MANY && job.size() > 1) {
      pace.limit(job.size() / 2);
      split(job, job.size() / 2, job.failures());
      return Duration.ZERO;
    }
    // A job that loses the race for a rate limit has not failed as long as others get through.
    boolean outraced = kind == Fault.Kind.UNAVAILABLE && answered > job.answeredThen();
    int failures = outraced ? 1 : job.failures() + 1;
    if (failures > retries || (kind != Fault.Kind.UNAVAILABLE && kind != Fault.Kind.BROKE)) {
      throw fault.giveUp(failures);
    }
    if (kind == Fault.Kind.BROKE && job.size() > 1 && failures >= manners.isolateAfter()) {
      pace.startOver();
      split(job, 1, failures - 1);
    } else {
      again.push(new Job(job.from(), job.to(), failures, answered));
    }
    Duration backoff = manners.backoff().multipliedBy(1L << Math.min(failures - 1, 20));
    Duration pause =
        Collections.max(List.of(fault.pause(), Collections.min(List.of(backoff, LONGEST_BACKOFF))));
    long now = System.nanoTime();
    pausedUntil = now + Math.max(pausedUntil - now, pause.toNanos());
    return pause;
  }

  private void split(Job job, int size, int failures) {
    for (int to = job.to(); to > job.from(); to -= size) {
      again.push(new Job(Math.max(job.from(), to - size), to, failures, answered));
    }
  }
}
