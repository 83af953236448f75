package org.jelisp.catalog;

import static org.jelisp.data.Symbol.NIL;

import org.jelisp.data.LispString;
import org.jelisp.data.LispVector;
import org.jelisp.eval.Interpreter;

/** Empty values, for the variables of which a catalog knows only the kind of value. */
final class StandIns {
  private StandIns() {}

  static Object of(Interpreter lisp, String kind) {
    return switch (kind) {
      case "keymap" -> lisp.call("make-sparse-keymap");
      case "hash-table" -> lisp.call("make-hash-table", lisp.intern(":test"), lisp.intern("equal"));
      case "syntax-table" -> lisp.call("make-syntax-table");
      case "abbrev-table" -> lisp.call("make-abbrev-table");
      case "char-table" -> lisp.call("make-char-table", NIL);
      case "function" -> lisp.intern("ignore");
      case "string" -> LispString.of("");
      case "vector" -> new LispVector(new Object[0]);
      case "number" -> 0L;
      default -> NIL;
    };
  }
}
