package org.jelisp.builtins.system;

import static org.jelisp.data.Symbol.NIL;

import org.jelisp.data.Symbol;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.Opt;
import org.jelisp.eval.Primitive;
import org.jelisp.eval.host.Capability;
import org.jelisp.eval.host.Halt;

/** Ends the Lisp program. Whether the process ends too is up to the host. */
public final class Shutdown {
  private final Interpreter lisp;
  private boolean runningHook;

  public Shutdown(Interpreter lisp) {
    this.lisp = lisp;
  }

  /** Run `kill-emacs-hook' and end the program, with the status ARG if that is an integer. */
  @Primitive("kill-emacs")
  void kill(@Opt Object arg) {
    lisp.host().require(Capability.EXIT, "kill-emacs");
    runHook();
    throw new Halt.Exit(arg instanceof Long status ? (int) (status & 0xFF) : 0);
  }

  /** Runs `kill-emacs-hook', unless a function on it is what asks to end. */
  public void runHook() {
    Symbol hook = lisp.intern("kill-emacs-hook");
    if (runningHook || lisp.valueOrNil(hook) == NIL) {
      return;
    }
    runningHook = true;
    try {
      lisp.call("run-hook-wrapped", hook, lisp.intern("system--run-exit-function"));
    } finally {
      runningHook = false;
    }
  }
}
