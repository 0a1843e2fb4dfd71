package org.wfalearn.api.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** One finished process, with what it printed. Arguments may be paths and numbers too. */
public record Launch(int exit, String out, String err) {
  /** Options for a JVM whose work is too short to repay the optimising compiler. */
  public static final List<String> QUICK_START =
      List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC");

  private static final String JAVA_HOME = System.getProperty("java.home");

  /** The command that starts this JDK's {@code java}. */
  public static List<String> java(List<String> options, Object... arguments) {
    Stream<Object> start =
        Stream.concat(Stream.of(Path.of(JAVA_HOME, "bin", "java")), options.stream());
    return Stream.concat(start, Stream.of(arguments)).map(String::valueOf).toList();
  }

  /**
   * The command that starts the packaged jar, for tests named *IT. It goes through the launcher,
   * whose archive of classes shortens the start, and the process becomes the JVM.
   */
  public static List<String> wfalearn(List<String> options, Object... arguments) {
    Stream<Object> start =
        Stream.of(
            "env",
            "JAVA_HOME=" + JAVA_HOME,
            "JAVA_OPTS=" + String.join(" ", options),
            Prerequisites.projectRoot().resolve("wfalearn"));
    return Stream.concat(start, Stream.of(arguments)).map(String::valueOf).toList();
  }

  /** Runs the packaged jar in a folder. */
  public static Launch ofWfalearn(Path folder, Object... arguments)
      throws IOException, InterruptedException {
    return of(folder, wfalearn(QUICK_START, arguments));
  }

  /** Runs a command in a folder. */
  public static Launch of(Path folder, List<String> command)
      throws IOException, InterruptedException {
    return of(new ProcessBuilder(command).directory(folder.toFile()));
  }

  /** Runs a process to its end, with no input but a file that the builder names. */
  public static Launch of(ProcessBuilder builder) throws IOException, InterruptedException {
    Path out = Files.createTempFile("wfalearn", ".out");
    Path err = Files.createTempFile("wfalearn", ".err");
    Process process = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
    try {
      process.getOutputStream().close();
      assertTrue(process.waitFor(5, TimeUnit.MINUTES), () -> "no end to " + builder.command());
      return new Launch(process.exitValue(), Files.readString(out), Files.readString(err));
    } finally {
      process.destroyForcibly();
      Files.delete(out);
      Files.delete(err);
    }
  }

  /** Asserts its exit code. */
  public Launch expectExit(int expected) {
    assertEquals(expected, exit, this::toString);
    return this;
  }
}
