package org.wfalearn.cli;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;

/**
 * The three streams, always in UTF-8. Results go to {@code out}; progress and diagnostics go to
 * {@code err}.
 */
record Terminal(InputStream in, PrintWriter out, PrintWriter err) {
  static Terminal system() {
    return new Terminal(System.in, writer(FileDescriptor.out), writer(FileDescriptor.err));
  }

  private static PrintWriter writer(FileDescriptor stream) {
    return new PrintWriter(
        new BufferedWriter(
            new OutputStreamWriter(new FileOutputStream(stream), StandardCharsets.UTF_8)));
  }

  /** Writes a diagnostic at once. */
  void warn(String message) {
    err.println("wfalearn: " + message);
    err.flush();
  }
}
