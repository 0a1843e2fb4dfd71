package org.wfalearn.experiment.workers;

import java.io.BufferedReader;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.wfalearn.api.Text;

/**
 * A JVM that makes runs one at a time. A run that crashes, hangs or fills the heap takes only this
 * JVM with it, and runs side by side do not share a heap.
 */
final class WorkerJvm implements AutoCloseable {
  private static final int GRACE_SECONDS = 5;

  /** A process that a signal ended has this exit code plus the signal's number. */
  private static final int KILLED_BY_SIGNAL = 128;

  /** A frame of a stack trace, or the JVM's echo of its options, which may hold a password. */
  private static final Pattern NO_REASON = Pattern.compile("\\t|(NOTE: )?Picked up \\w+OPTIONS");

  private final Process process;
  private final DataOutputStream requests;
  private final BlockingQueue<Boolean> replies = new LinkedBlockingQueue<>();
  private volatile String lastOutput = "";

  WorkerJvm(String memory) throws IOException {
    process = new ProcessBuilder(WorkerCommand.of(memory)).redirectErrorStream(true).start();
    requests = new DataOutputStream(process.getOutputStream());
    Thread reader = new Thread(this::readReplies, "worker output");
    reader.setDaemon(true);
    reader.start();
  }

  /**
   * Makes a run. Returns why not, if the worker died or passed the deadline; it is then useless.
   */
  Optional<String> run(RunRequest request, Optional<Duration> deadline)
      throws InterruptedException {
    lastOutput = "";
    try {
      request.writeTo(requests);
    } catch (IOException e) {
      return Optional.of(death());
    }
    Boolean reply =
        deadline.isPresent()
            ? replies.poll(deadline.get().toSeconds(), TimeUnit.SECONDS)
            : replies.take();
    if (reply == null) {
      return Optional.of(
          "the run ignored its budget, and was ended after "
              + deadline.orElseThrow().toSeconds()
              + " s");
    }
    return reply ? Optional.empty() : Optional.of(death());
  }

  /** Whether a signal ended the worker, which says nothing about the run that it was making. */
  boolean wasKilled() {
    return !process.isAlive() && process.exitValue() > KILLED_BY_SIGNAL;
  }

  private String death() throws InterruptedException {
    String how =
        process.waitFor(GRACE_SECONDS, TimeUnit.SECONDS)
            ? " with exit code " + process.exitValue()
            : "";
    return "the run's JVM ended"
        + how
        + (lastOutput.isEmpty() ? "" : ": " + Text.abbreviate(lastOutput, 300));
  }

  private void readReplies() {
    try (BufferedReader lines = process.inputReader(StandardCharsets.UTF_8)) {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        if (line.equals(WorkerLoop.DONE)) {
          replies.add(true);
        } else if (!line.isBlank() && !NO_REASON.matcher(line).lookingAt()) {
          lastOutput = line;
        }
      }
    } catch (IOException e) {
      lastOutput = String.valueOf(e.getMessage());
    }
    replies.add(false);
  }

  @Override
  public void close() {
    List<ProcessHandle> children = process.descendants().toList();
    process.destroy();
    process
        .onExit()
        .completeOnTimeout(process, GRACE_SECONDS, TimeUnit.SECONDS)
        .join()
        .destroyForcibly();
    children.forEach(ProcessHandle::destroyForcibly);
  }
}
