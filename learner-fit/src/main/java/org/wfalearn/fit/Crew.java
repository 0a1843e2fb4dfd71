package org.wfalearn.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Shares numbered tasks between the calling thread and its helpers.
 *
 * <p>An annealing step lasts about as long as it takes to wake a thread, so an executor would gain
 * nothing: helpers here spin briefly before they sleep, and the caller never waits for a helper
 * that has not started. Tasks must write to separate places, so that who runs which makes no
 * difference.
 */
final class Crew implements AutoCloseable {
  /** The fewest multiply-adds that are worth sharing. */
  private static final long WORTH_SHARING = 150_000;

  private static final int SPINS = 4_000;

  private final int threads;
  private final List<Thread> helpers = new ArrayList<>();
  private volatile Job job = new Job(0, task -> {});
  private volatile boolean closed;
  private long done;

  Crew(int threads) {
    this.threads = threads;
  }

  /** Runs tasks 0 to {@code count - 1}, which take about {@code work} multiply-adds in all. */
  void run(int count, long work, IntConsumer task) {
    done += work;
    if (threads == 1 || count == 1 || work < WORTH_SHARING) {
      for (int i = 0; i < count; i++) {
        task.accept(i);
      }
      return;
    }
    int wanted = (int) Math.min(Math.min(threads, count) - 1, work / WORTH_SHARING);
    while (helpers.size() < wanted) {
      Thread helper = new Thread(this::help, "wfalearn-fit-" + helpers.size());
      helper.setDaemon(true);
      helpers.add(helper);
      helper.start();
    }
    Job shared = new Job(count, task);
    job = shared;
    for (int i = 0; i < wanted; i++) {
      LockSupport.unpark(helpers.get(i));
    }
    shared.work();
    shared.await();
  }

  /** Returns the work handed out so far: a measure of time that is the same on every run. */
  long workDone() {
    return done;
  }

  private void help() {
    int idle = 0;
    while (!closed) {
      if (job.work()) {
        idle = 0;
      } else if (idle++ < SPINS) {
        Thread.onSpinWait();
      } else {
        LockSupport.park(this);
        idle = 0;
      }
    }
  }

  @Override
  public void close() {
    closed = true;
    helpers.forEach(LockSupport::unpark);
  }

  private static final class Job {
    private final int count;
    private final IntConsumer task;
    private final AtomicInteger claimed = new AtomicInteger();
    private final AtomicInteger finished = new AtomicInteger();
    private volatile @Nullable Throwable failure;

    Job(int count, IntConsumer task) {
      this.count = count;
      this.task = task;
    }

    /** Runs tasks until all are claimed, and says whether it ran any. */
    boolean work() {
      boolean worked = false;
      while (claimed.get() < count) {
        int next = claimed.getAndIncrement();
        if (next < count) {
          try {
            task.accept(next);
          } catch (RuntimeException | Error e) {
            failure = e;
          }
          finished.incrementAndGet();
          worked = true;
        }
      }
      return worked;
    }

    void await() {
      for (int spins = 0; finished.get() < count; spins++) {
        if (spins < SPINS) {
          Thread.onSpinWait();
        } else {
          LockSupport.parkNanos(20_000);
        }
      }
      if (failure instanceof RuntimeException e) {
        throw e;
      }
      if (failure instanceof Error e) {
        throw e;
      }
    }
  }
}
