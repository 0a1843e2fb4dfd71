package org.wfalearn.cli;

import java.util.List;
import org.wfalearn.api.InvalidInputException;
import org.wfalearn.api.Text;
import org.wfalearn.api.run.BlackBoxException;
import picocli.CommandLine;

/** Starts the command line and turns what happens into an exit code. */
public final class Main {
  private Main() {}

  /** Runs a command and exits. */
  public static void main(String[] args) {
    prepareJvm();
    System.exit(run(Terminal.system(), args));
  }

  /** Guice's generated classes slow the start, and draw warnings from newer JDKs. */
  static void prepareJvm() {
    System.setProperty("guice_bytecode_gen_option", "DISABLED");
  }

  static int run(Terminal terminal, String... args) {
    try {
      CommandLine line = Commands.forArguments(terminal, args);
      line.setParameterExceptionHandler((e, given) -> misuse(terminal, e));
      line.setExecutionExceptionHandler(
          (e, command, parsed) -> fail(terminal, e, List.of(args).contains("--debug")));
      line.setExecutionStrategy(parsed -> ConfigFile.execute(terminal, parsed));
      return line.execute(args);
    } catch (OutOfMemoryError | StackOverflowError | LinkageError | AssertionError e) {
      return fail(terminal, e, List.of(args).contains("--debug"));
    } finally {
      terminal.out().flush();
      terminal.err().flush();
    }
  }

  private static int misuse(Terminal terminal, CommandLine.ParameterException e) {
    String advice = "; see " + e.getCommandLine().getCommandSpec().qualifiedName() + " --help";
    if (e instanceof CommandLine.UnmatchedArgumentException unmatched
        && !unmatched.getSuggestions().isEmpty()) {
      advice = "; did you mean " + String.join(" or ", unmatched.getSuggestions()) + "?";
    }
    terminal.warn(Text.abbreviate(String.valueOf(e.getMessage()), 500) + advice);
    return ExitCodes.BAD_INPUT;
  }

  private static int fail(Terminal terminal, Throwable failure, boolean debug) {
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
