package org.jelisp.export.history;

import static org.jelisp.data.Symbol.NIL;
import static org.jelisp.data.Symbol.T;

import org.jelisp.builtins.diagnostics.BriefPrinting;
import org.jelisp.data.Cons;
import org.jelisp.data.lists.Lists;
import org.jelisp.eval.Interpreter;
import org.jelisp.inspect.Forms;
import org.jelisp.inspect.Inspector;

/** Prints a value whole and on one line, whatever the configuration has told the printer. */
public final class PrintedValue {
  private PrintedValue() {}

  public static String exact(Interpreter lisp, Object value) {
    try (var bound =
        lisp.bind(lisp.intern("print-escape-newlines"), T)
            .and(lisp.intern("print-escape-control-characters"), T)
            .and(lisp.intern("print-length"), NIL)
            .and(lisp.intern("print-level"), NIL)) {
      return lisp.call("prin1-to-string", value).toString();
    }
  }

  /** Shows a closure as the lambda that was written, and abridges what cannot be printed whole. */
  static String of(Interpreter lisp, Object value) {
    Object shown =
        Forms.head(value).equals("closure")
            ? new Cons(lisp.names().lambda, Lists.cdrSafe(Lists.cdrSafe(value)))
            : value;
    return lisp.part(Inspector.class)
        .computeOr(BriefPrinting.prin1(lisp, shown), () -> exact(lisp, shown));
  }
}
