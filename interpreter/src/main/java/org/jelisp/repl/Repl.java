package org.jelisp.repl;

import org.jelisp.eval.Interpreter;
import org.jelisp.repl.session.Conversation;
import org.jelisp.terminal.Terminals;
import org.jspecify.annotations.Nullable;

/** Runs the REPL on the console that suits the interpreter's streams. */
public final class Repl {
  static final String BANNER =
      "jelisp: Emacs Lisp.  :help for help, :backtrace after an error, Ctrl-D to leave.";
  static final String PROMPT = "elisp> ";

  private Repl() {}

  /** Runs {@code preparation}, such as the loading of files, and then the loop until it is left. */
  public static void run(Interpreter lisp, @Nullable Runnable preparation) {
    try (Terminals.Lease lease = lisp.part(Terminals.class).open();
        Console console =
            lease == null ? new PlainConsole(lisp) : new EditingConsole(lisp, lease.terminal())) {
      Conversation session = new Conversation(lisp, console.transcript());
      console.onInterrupt(session::interrupt);
      if (preparation != null) {
        session.prepare(preparation);
      }
      console.greet();
      while (!session.isOver()) {
        String entry = console.read();
        if (entry == null) {
          break;
        }
        session.enter(entry);
      }
      session.end();
    }
  }
}
