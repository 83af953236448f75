package org.jelisp.cli;

import static org.jelisp.data.Symbol.NIL;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import org.jelisp.builtins.diagnostics.ErrorReport;
import org.jelisp.builtins.diagnostics.NearNames;
import org.jelisp.builtins.diagnostics.TerminalText;
import org.jelisp.builtins.files.FileAccess;
import org.jelisp.builtins.system.Shutdown;
import org.jelisp.data.Cons;
import org.jelisp.data.LispString;
import org.jelisp.data.Symbol;
import org.jelisp.data.errors.LispSignal;
import org.jelisp.data.errors.Signals;
import org.jelisp.data.lists.ListBuilder;
import org.jelisp.data.lists.Lists;
import org.jelisp.eval.Interpreter;

/**
 * Works through Emacs's batch flags in order. The arguments still to come are kept in
 * `command-line-args-left', from which Lisp code may take its own.
 */
final class BatchRun {
  static final int UNCAUGHT_ERROR = 255;
  private static final int MISSING_VALUE = 1;

  private final Interpreter lisp;
  private final BatchActions actions;
  private final Symbol argumentsLeft;

  /** After --batch or --script an operand is a file to visit, as in Emacs; before, a script. */
  private boolean visitsOperands;

  private boolean flagsEnded;
  private boolean hasProgram;

  BatchRun(Interpreter lisp) {
    this.lisp = lisp;
    this.actions = new BatchActions(lisp);
    this.argumentsLeft = lisp.intern("command-line-args-left");
  }

  /** Returns the exit status, unless Lisp ends the run with {@code kill-emacs}. */
  int run(List<String> arguments) {
    publish(arguments);
    int status;
    try {
      status = processArguments();
    } catch (LispSignal signal) {
      lisp.host().printError(ErrorReport.of(lisp, signal));
      status = UNCAUGHT_ERROR;
    }
    lisp.part(Shutdown.class).runHook();
    return status;
  }

  /**
   * Shows Lisp the arguments as Emacs would: without the flags that it handles before Lisp starts.
   */
  private void publish(List<String> arguments) {
    List<String> shown = new ArrayList<>();
    int next = 0;
    while (next < arguments.size()) {
      String argument = arguments.get(next);
      BatchFlag flag = BatchFlag.of(argument);
      if (flag == null
          || (flag == BatchFlag.SCRIPT && !BatchFlag.withoutValue(argument).equals(argument))) {
        break;
      }
      next++;
      visitsOperands |= flag == BatchFlag.BATCH;
      if (flag != BatchFlag.BATCH && flag != BatchFlag.NO_EFFECT) {
        shown.add(flag == BatchFlag.SCRIPT ? "-scriptload" : argument);
      }
      if (flag.takesValue
          && BatchFlag.withoutValue(argument).equals(argument)
          && next < arguments.size()) {
        shown.add(arguments.get(next++));
      }
    }
    shown.addAll(arguments.subList(next, arguments.size()));
    lisp.set(argumentsLeft, strings(shown));
    if (!visitsOperands && !shown.isEmpty() && isOperand(shown.get(0))) {
      shown.add(0, "-scriptload");
    }
    shown.add(0, "jelisp");
    lisp.set(lisp.intern("command-line-args"), strings(shown));
  }

  private int processArguments() {
    while (lisp.value(argumentsLeft) instanceof Cons) {
      String argument = take();
      String name = BatchFlag.withoutValue(argument);
      lisp.set(lisp.intern("argi"), LispString.of(name));
      BatchFlag flag = flagsEnded ? null : BatchFlag.of(argument);
      if (flag == null) {
        processOther(argument);
      } else if (!flag.takesValue) {
        visitsOperands |= flag == BatchFlag.BATCH;
      } else if (!name.equals(argument)) {
        perform(flag, argument.substring(name.length() + 1));
      } else if (lisp.value(argumentsLeft) instanceof Cons) {
        perform(flag, take());
      } else {
        lisp.host()
            .printError(
                "jelisp: Option '" + TerminalText.harmless(name) + "' requires an argument\n");
        return MISSING_VALUE;
      }
    }
    if (!hasProgram && !visitsOperands) {
      actions.runScript("-");
    }
    return 0;
  }

  private void perform(BatchFlag flag, String value) {
    hasProgram |= flag != BatchFlag.DIRECTORY && flag != BatchFlag.CHDIR;
    switch (flag) {
      case DIRECTORY -> actions.addDirectory(value);
      case LOAD -> actions.load(value);
      case EVAL -> actions.eval(value);
      case FUNCALL -> actions.funcall(value);
      case SCRIPT -> {
        visitsOperands = true;
        actions.runScript(value);
      }
      case CHDIR -> lisp.call("cd", LispString.of(value));
      case VISIT -> lisp.call("find-file", LispString.of(value));
      case INSERT -> lisp.call("insert-file-contents", LispString.of(value));
      case KILL, BATCH, NO_EFFECT -> throw new IllegalArgumentException(flag + " takes no value");
    }
  }

  private void processOther(String argument) {
    boolean operand = flagsEnded || isOperand(argument);
    if (!flagsEnded && argument.equals("--")) {
      flagsEnded = true;
    } else if (operand && !visitsOperands) {
      hasProgram = true;
      refuseMisspeltCommand(argument);
      actions.runScript(argument);
      lisp.set(argumentsLeft, NIL);
    } else if (lisp.call("command-line--offer", LispString.of(argument)) == NIL) {
      if (!operand) {
        String near = NearNames.among(BatchFlag.withoutValue(argument), BatchFlag.longNames());
        throw Signals.error(
            "Unknown option ‘"
                + argument
                + "’"
                + (near == null ? "" : "; did you mean ‘" + near + "’?"));
      }
      lisp.call("command-line--visit", LispString.of(argument));
    }
  }

  private void refuseMisspeltCommand(String script) {
    if (!script.equals("-") && !Files.exists(lisp.part(FileAccess.class).forReading(script))) {
      String near = script.equals("help") ? "--help" : NearNames.among(script, Main.COMMAND_WORDS);
      if (near != null) {
        throw Signals.error("No file or command ‘" + script + "’; did you mean ‘" + near + "’?");
      }
    }
  }

  private static boolean isOperand(String argument) {
    return !argument.startsWith("-") || argument.equals("-");
  }

  private String take() {
    Object left = lisp.value(argumentsLeft);
    lisp.set(argumentsLeft, Lists.cdr(left));
    return LispString.from(Lists.car(left)).toString();
  }

  private static Object strings(List<String> texts) {
    ListBuilder list = new ListBuilder();
    for (String text : texts) {
      list.add(LispString.of(text));
    }
    return list.build();
  }
}
