package org.wfalearn.api.run;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wfalearn.api.InvalidInputException;

/**
 * Spreads independent pieces of work over threads.
 *
 * @param threads how many threads may work at once, the caller's included
 */
public record Parallelism(int threads) {
  /** Does all work on the calling thread. */
  public static final Parallelism NONE = new Parallelism(1);

  /** Checks that there is a thread. */
  public Parallelism {
    if (threads < 1) {
      throw new InvalidInputException("the number of threads must be at least 1");
    }
  }

  /** One thread for each core. */
  public static Parallelism allCores() {
    return new Parallelism(Runtime.getRuntime().availableProcessors());
  }

  /** The task's value for each index below {@code count}, with a check before each. */
  public <T> List<T> map(int count, Checkpoint checkpoint, IntFunction<T> task) {
    AtomicReferenceArray<T> values = new AtomicReferenceArray<>(count);
    forEach(
        count,
        i -> {
          checkpoint.check();
          values.set(i, task.apply(i));
        });
    return IntStream.range(0, count).mapToObj(values::get).toList();
  }

  /**
   * Calls the task for each index below {@code count}, in any order, and waits for all calls. When
   * one throws, no more are started, and its exception is thrown here.
   */
  public void forEach(int count, IntConsumer task) {
    AtomicInteger next = new AtomicInteger();
    AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    Runnable drain =
        () -> {
          try {
            for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
              task.accept(i);
            }
          } catch (RuntimeException | Error e) {
            failure.compareAndSet(null, e);
            next.set(count);
          }
        };
    Deque<ForkJoinTask<?>> forks = new ArrayDeque<>();
    for (int fork = 1; fork < Math.min(threads, count); fork++) {
      forks.push(ForkJoinTask.adapt(drain).fork());
    }
    drain.run();
    for (ForkJoinTask<?> fork : forks) {
      if (!fork.tryUnfork()) {
        fork.quietlyJoin();
      }
    }
    if (failure.get() instanceof RuntimeException e) {
      throw e;
    } else if (failure.get() instanceof Error e) {
      throw e;
    }
  }
}
