package org.wfalearn.cli.terminal;

import java.io.BufferedWriter;
import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntSupplier;
import org.wfalearn.api.Word;

/**
 * The three streams, always in UTF-8. Results go to {@code out}; progress and diagnostics go to
 * {@code err}, which is {@code live} if it is a terminal that can redraw a line, and is then {@code
 * columns} wide.
 */
public record Terminal(
    InputStream in, PrintWriter out, PrintWriter err, boolean live, IntSupplier columns) {
  /** What is said when results cannot be written. */
  public static final String OUTPUT_FAILED = "standard output is closed or full";

  /** Streams that are no terminal. */
  public Terminal(InputStream in, PrintWriter out, PrintWriter err) {
    this(in, out, err, false, () -> Integer.MAX_VALUE);
  }

  /** The streams of this process. */
  public static Terminal system() {
    return new Terminal(
        System.in,
        writer(FileDescriptor.out),
        writer(FileDescriptor.err),
        isLive(),
        new TerminalWidth());
  }

  /** Java has no isatty: Linux names the device, and elsewhere the console has to stand for it. */
  private static boolean isLive() {
    if (System.getenv().getOrDefault("TERM", "dumb").equals("dumb")) {
      return false;
    }
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException e) {
      return hasConsole() && !Files.isRegularFile(Path.of("/dev/fd/2"));
    }
  }

  /** Some JDKs after 21 have a console even without a terminal, and a method to tell. */
  @SuppressWarnings("SystemConsoleNull")
  private static boolean hasConsole() {
    Console console = System.console();
    try {
      return console != null && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException e) {
      return true;
    }
  }

  private static PrintWriter writer(FileDescriptor stream) {
    return new PrintWriter(
        new BufferedWriter(
            new OutputStreamWriter(new FileOutputStream(stream), StandardCharsets.UTF_8)));
  }

  /** A word among results, where the empty one must be visible too. */
  public static String show(Word word) {
    return word.isEmpty() ? "(the empty word)" : word.toString();
  }

  /** Writes a diagnostic at once. */
  public void warn(String message) {
    err.println("wfalearn: " + message);
    err.flush();
  }
}
