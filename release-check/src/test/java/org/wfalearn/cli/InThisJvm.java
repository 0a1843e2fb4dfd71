package org.wfalearn.cli;

import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.stream.Stream;
import org.wfalearn.api.testing.Launch;
import org.wfalearn.cli.terminal.Terminal;

/** Runs a command without starting a JVM, for one that needs no folder to work in. */
public final class InThisJvm {
  private InThisJvm() {}

  public static Launch run(Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    Terminal terminal =
        new Terminal(InputStream.nullInputStream(), new PrintWriter(out), new PrintWriter(err));
    int exit = Main.run(terminal, Stream.of(arguments).map(String::valueOf).toArray(String[]::new));
    return new Launch(exit, out.toString(), err.toString());
  }
}
