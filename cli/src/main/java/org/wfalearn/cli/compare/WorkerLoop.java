package org.wfalearn.cli.compare;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Consumer;

/**
 * The inside of a worker JVM. It reads the arguments of one run after another from stdin, and
 * prints a line when each is recorded. When stdin closes, the comparison is over or dead, and it
 * exits.
 */
public final class WorkerLoop {
  static final String DONE = "wfalearn worker: done";

  private WorkerLoop() {}

  /** Serves runs until the process exits. */
  public static void serve(Consumer<List<String>> run) throws InterruptedException {
    PrintStream replies = System.out;
    System.setOut(System.err);
    BlockingQueue<List<String>> requests = new LinkedBlockingQueue<>();
    Thread reader = new Thread(() -> read(new DataInputStream(System.in), requests), "requests");
    reader.setDaemon(true);
    reader.start();
    while (true) {
      run.accept(requests.take());
      replies.println("\n" + DONE);
      replies.flush();
    }
  }

  static void send(DataOutputStream out, List<String> arguments) throws IOException {
    out.writeInt(arguments.size());
    for (String argument : arguments) {
      byte[] bytes = argument.getBytes(StandardCharsets.UTF_8);
      out.writeInt(bytes.length);
      out.write(bytes);
    }
    out.flush();
  }

  private static void read(DataInputStream in, BlockingQueue<List<String>> requests) {
    try {
      while (true) {
        List<String> arguments = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
          arguments.add(new String(in.readNBytes(in.readInt()), StandardCharsets.UTF_8));
        }
        requests.add(arguments);
      }
    } catch (IOException endOfInput) {
      System.exit(0);
    }
  }
}
