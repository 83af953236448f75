package org.jelisp.builtins.diagnostics;

import org.jelisp.data.Cons;
import org.jelisp.data.Symbol;
import org.jelisp.data.errors.LispSignal;
import org.jelisp.eval.Interpreter;

/** Prints values for a report, however large they are and whatever state Lisp is in. */
public final class BriefPrinting {
  private BriefPrinting() {}

  public static String prin1(Interpreter lisp, Object value) {
    return call(lisp, "prin1-to-string", value, 8, 3, "(...)");
  }

  /** Returns what {@code error-message-string} says. */
  public static String message(Interpreter lisp, Cons error) {
    return call(
        lisp,
        "error-message-string",
        error,
        100,
        10,
        error.car instanceof Symbol name ? name.name() : "peculiar error");
  }

  private static String call(
      Interpreter lisp, String function, Object value, long length, long depth, String fallback) {
    try (var bound = lisp.bind(lisp.intern("print-length"), length)) {
      bound
          .and(lisp.intern("print-level"), depth)
          .and(lisp.intern("print-escape-newlines"), Symbol.T);
      return lisp.call(function, value).toString();
    } catch (LispSignal | StackOverflowError | OutOfMemoryError unprintable) {
      return fallback;
    }
  }
}
