package org.wfalearn.api.testing;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** Looks at processes that a test's black boxes started. */
public final class RunningProcesses {
  private RunningProcesses() {}

  /** Asserts that a process ends within seconds. One that nobody has reaped yet has no command. */
  public static void expectGone(String pid) {
    ProcessHandle process = ProcessHandle.of(Long.parseLong(pid.strip())).orElse(null);
    long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(10);
    while (process != null && process.isAlive() && process.info().command().isPresent()) {
      if (System.nanoTime() - end > 0) {
        String left = process.info().toString();
        process.destroyForcibly();
        throw new AssertionError("still running: " + left);
      }
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(10));
    }
  }
}
