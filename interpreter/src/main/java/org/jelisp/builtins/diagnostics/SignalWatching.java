package org.jelisp.builtins.diagnostics;

import org.jelisp.data.LispString;
import org.jelisp.data.errors.LispSignal;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.Primitive;

/** Lets Lisp code, such as a test runner, see where an error came from. */
public final class SignalWatching {
  private final Interpreter lisp;

  public SignalWatching(Interpreter lisp) {
    this.lisp = lisp;
  }

  /**
   * Return the value of calling FUNCTION. If it signals, call WATCHER with the condition and the
   * text of its backtrace, and then let the signal go on.
   */
  @Primitive("jelisp--watch-signals")
  Object watch(Object function, Object watcher) {
    try {
      return lisp.call(function);
    } catch (LispSignal signal) {
      String calls = new Backtrace(lisp, signal).lines();
      lisp.call(watcher, signal.error(lisp.obarray()), LispString.of(calls));
      throw signal;
    }
  }
}
