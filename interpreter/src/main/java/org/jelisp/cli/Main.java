package org.jelisp.cli;

import java.util.List;
import java.util.Set;
import org.jelisp.builtins.diagnostics.ErrorReport;
import org.jelisp.builtins.system.Invocation;
import org.jelisp.builtins.system.Terminal;
import org.jelisp.data.errors.LispSignal;
import org.jelisp.eval.Exits;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.host.Halt;
import org.jelisp.eval.host.Host;
import org.jelisp.image.Interpreters;
import org.jelisp.repl.Repl;
import org.jelisp.syntax.Reader;

/** The entry point: hands the arguments to a subcommand or to the batch run, and exits. */
public final class Main {
  /** What a shell reports for a program that a closed pipe has ended. */
  private static final int CLOSED_PIPE = 141;

  /** First arguments that go to Picocli, which takes too long to start for anything else. */
  static final Set<String> COMMAND_WORDS =
      Set.of(
          "get",
          "why",
          "set",
          "reset",
          "options",
          "check",
          "catalog",
          "repl",
          "customize",
          "--help",
          "-help",
          "-h",
          "--version",
          "-version",
          "-V");

  private Main() {}

  public static void main(String[] args) {
    JdkStamp.dropIfForeign();
    Runnable program =
        new Runnable() {
          @Override
          public void run() {
            boolean interactive = args.length == 0 && Terminal.isInput();
            System.exit(
                Main.run(
                    StandardStreams.host(),
                    interactive ? List.of("repl") : Invocation.arguments(args)));
          }
        };
    try {
      new Thread(null, program, "jelisp", Interpreter.STACK_BYTES).start();
    } catch (OutOfMemoryError noThread) {
      System.err.println("jelisp: Java cannot start the interpreter: " + noThread.getMessage());
      System.exit(1);
    }
    // This thread has nothing else to do while the other makes the interpreter.
    Reader.prepare();
  }

  /** Runs a command line on the streams of {@code host}, and returns the exit status. */
  public static int run(Host host, List<String> arguments) {
    try {
      int status = runReportingErrors(host, arguments);
      host.flush();
      return status;
    } catch (Halt.OutputFailed failure) {
      if (String.valueOf(failure.getMessage()).contains("Broken pipe")) {
        return CLOSED_PIPE;
      }
      return reportUnwritable(host, failure);
    } catch (OutOfMemoryError noRoomForAReport) {
      // The interpreter is garbage by now, so there is room for this much.
      host.printError("jelisp: Memory exhausted\n");
      return BatchRun.UNCAUGHT_ERROR;
    }
  }

  private static int runReportingErrors(Host host, List<String> arguments) {
    Interpreter lisp = Interpreters.create(host);
    try {
      if (arguments.equals(List.of("repl"))) {
        // With no options to parse, the prompt need not wait for Picocli.
        Repl.run(lisp, null);
        return 0;
      }
      boolean isCommand = !arguments.isEmpty() && COMMAND_WORDS.contains(arguments.get(0));
      return isCommand ? RootCommand.execute(lisp, arguments) : new BatchRun(lisp).run(arguments);
    } catch (Halt.Exit exit) {
      return exit.status();
    } catch (Halt.OverBudget stopped) {
      host.printError("jelisp: " + stopped.getMessage() + "\n");
    } catch (RuntimeException | StackOverflowError | OutOfMemoryError failure) {
      LispSignal signal = Exits.asSignal(failure);
      host.printError(ErrorReport.of(lisp, signal));
    }
    return BatchRun.UNCAUGHT_ERROR;
  }

  private static int reportUnwritable(Host host, Halt.OutputFailed failure) {
    Host errorsOnly = new Host(host.err(), host.err(), host.in(), host.granted());
    try {
      errorsOnly.printError("jelisp: " + failure.getMessage() + "\n");
    } catch (Halt.OutputFailed expected) {
      // Standard error is what failed, so only the status can tell.
    }
    return 1;
  }
}
