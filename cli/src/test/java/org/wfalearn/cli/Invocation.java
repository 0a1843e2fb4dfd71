package org.wfalearn.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.wfalearn.api.testing.Launch;
import org.wfalearn.api.testing.Prerequisites;
import org.wfalearn.cli.terminal.ExitCodes;
import org.wfalearn.cli.terminal.Terminal;

/** One finished run of the command line. Arguments may be paths and numbers too. */
record Invocation(int exit, String out, String err) {
  /** Runs a command in this JVM. */
  static Invocation of(Object... args) {
    return withInput("", args);
  }

  /** Runs a command in this JVM, with this text on its stdin. */
  static Invocation withInput(String input, Object... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    InputStream in = new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8));
    Terminal terminal = new Terminal(in, new PrintWriter(out), new PrintWriter(err));
    int exit = Main.run(terminal, Stream.of(args).map(String::valueOf).toArray(String[]::new));
    return new Invocation(exit, out.toString(), err.toString());
  }

  /** The command line that starts the packaged jar, for tests named *IT. */
  static List<String> jar(Object... args) {
    return Launch.wfalearn(Launch.QUICK_START, args);
  }

  /** Runs a process to its end. */
  static Invocation ofProcess(ProcessBuilder builder) throws IOException, InterruptedException {
    Launch run = Launch.of(builder);
    return new Invocation(run.exit(), run.out(), run.err());
  }

  static Path example(String name) {
    return Prerequisites.projectRoot().resolve("examples").resolve(name);
  }

  Invocation expectExit(int expected) {
    assertEquals(expected, exit, this::toString);
    return this;
  }

  /** Asserts exit 2, nothing on stdout, and one line on stderr that holds each of these parts. */
  void expectRefusal(String... parts) {
    expectExit(ExitCodes.BAD_INPUT);
    assertEquals("", out);
    assertEquals(1, err.lines().count(), err);
    for (String part : parts) {
      assertTrue(err.contains(part), () -> "no \"" + part + "\" in: " + err);
    }
  }

  /** Standard output as JSON. */
  JsonNode json() {
    try {
      return new ObjectMapper().readTree(out);
    } catch (IOException e) {
      throw new AssertionError("not JSON: " + this, e);
    }
  }
}
