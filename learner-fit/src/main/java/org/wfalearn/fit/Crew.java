package org.wfalearn.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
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
  private volatile Job job = new Job(0, 0, 1, task -> {});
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
      int number = helpers.size() + 1;
      Thread helper = new Thread(() -> help(number), "wfalearn-fit-" + number);
      helper.setDaemon(true);
      helpers.add(helper);
      helper.start();
    }
    Job shared = new Job(job.number + 1, count, wanted + 1, task);
    job = shared;
    for (int i = 0; i < wanted; i++) {
      LockSupport.unpark(helpers.get(i));
    }
    shared.work(0);
    shared.await();
  }

  /** Returns the work handed out so far: a measure of time that is the same on every run. */
  long workDone() {
    return done;
  }

  private void help(int number) {
    int idle = 0;
    long last = 0;
    while (!closed) {
      Job next = job;
      if (next.number != last) {
        last = next.number;
        next.work(number);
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
    private final long number;
    private final int count;
    private final IntConsumer task;
    private final int workers;
    private final AtomicIntegerArray claimed;
    private final AtomicInteger finished = new AtomicInteger();
    private volatile @Nullable Throwable failure;

    Job(long number, int count, int workers, IntConsumer task) {
      this.number = number;
      this.count = count;
      this.workers = workers;
      this.task = task;
      this.claimed = new AtomicIntegerArray(count);
    }

    /**
     * Runs tasks until all are claimed. Each worker starts at its own share, so that from job to
     * job it meets the data that is already in its cache.
     */
    void work(int worker) {
      int first = (int) ((long) count * worker / workers);
      for (int i = 0; i < count && worker < workers; i++) {
        int next = (first + i) % count;
        if (claimed.get(next) == 0 && claimed.compareAndSet(next, 0, 1)) {
          try {
            task.accept(next);
          } catch (RuntimeException | Error e) {
            failure = e;
          }
          finished.incrementAndGet();
        }
      }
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
