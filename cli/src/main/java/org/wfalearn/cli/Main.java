package org.wfalearn.cli;

import java.util.List;
import java.util.OptionalInt;
import org.wfalearn.api.InvalidInputException;
import org.wfalearn.api.run.BlackBoxException;
import org.wfalearn.cli.terminal.ExitCodes;
import org.wfalearn.cli.terminal.Terminal;

/** Starts the command line and turns what happens into an exit code. */
public final class Main {
  private Main() {}

  /** Runs a command and exits. */
  public static void main(String[] args) {
    prepareJvm();
    System.exit(run(Terminal.system(), args));
  }

  /** Turns off what the libraries would spend the start on, and this command does not use. */
  private static void prepareJvm() {
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
    System.setProperty("picocli.disable.closures", "true");
    System.setProperty("guice_include_stack_traces", "OFF");
    // Generated classes also draw warnings from newer JDKs.
    System.setProperty("guice_bytecode_gen_option", "DISABLED");
  }

  static int run(Terminal terminal, String... args) {
    int code = attempt(terminal, args);
    // A PrintWriter keeps its failures to itself. A command that has noticed has said so.
    if (terminal.out().checkError() && code != ExitCodes.BAD_INPUT) {
      terminal.warn(Terminal.OUTPUT_FAILED);
      code =
          code == ExitCodes.BLACK_BOX_FAILED || code == ExitCodes.INTERNAL_ERROR
              ? code
              : ExitCodes.BAD_INPUT;
    }
    terminal.err().flush();
    return code;
  }

  /** Nothing may be thrown on, since the JVM would exit with the code for "different". */
  private static int attempt(Terminal terminal, String... args) {
    try {
      requireDecoded(args);
      OptionalInt answered = FrontPage.answer(terminal, args);
      return answered.isPresent() ? answered.getAsInt() : Commands.run(terminal, args);
    } catch (RuntimeException | Error e) {
      return fail(terminal, e, args);
    }
  }

  /** The JVM replaces the bytes that its locale cannot decode, which would change a symbol. */
  private static void requireDecoded(String... args) {
    for (int i = 0; i < args.length; i++) {
      if (args[i].contains("\ufffd")) {
        throw new InvalidInputException(
            "argument "
                + (i + 1)
                + " is not text in the locale's encoding, "
                + System.getProperty("native.encoding")
                + "; set LC_ALL to an installed locale that fits it, such as C.UTF-8");
      }
    }
  }

  /** Says in one line what went wrong, and returns the exit code for it. */
  static int fail(Terminal terminal, Throwable failure, String... args) {
    boolean debug = List.of(args).contains("--debug");
    int code = ExitCodes.BAD_INPUT;
    String message = String.valueOf(failure.getMessage());
    if (failure instanceof BlackBoxException) {
      code = ExitCodes.BLACK_BOX_FAILED;
    } else if (failure instanceof OutOfMemoryError) {
      message =
          "the Java heap of "
              + (Runtime.getRuntime().maxMemory() >> 20)
              + " MB is too small for this input (java -Xmx sets it)";
    } else if (!(failure instanceof InvalidInputException)) {
      code = ExitCodes.INTERNAL_ERROR;
      message =
          "a fault in wfalearn or a plugin: " + failure + (debug ? "" : "; --debug shows where");
    }
    terminal.warn(message);
    if (debug) {
      failure.printStackTrace(terminal.err());
    }
    return code;
  }
}
