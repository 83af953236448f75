package org.jelisp.catalog;

import static org.jelisp.data.Symbol.NIL;

import java.util.List;
import org.jelisp.data.LispString;
import org.jelisp.data.Symbol;
import org.jelisp.eval.Interpreter;
import org.jelisp.syntax.Reader;
import org.jspecify.annotations.Nullable;

/** Turns a catalog's text into Lisp objects, and keeps them in the properties of symbols. */
final class SymbolFacts {
  private final Interpreter lisp;

  SymbolFacts(Interpreter lisp) {
    this.lisp = lisp;
  }

  Object get(Symbol symbol, String property) {
    return lisp.get(symbol, lisp.intern(property));
  }

  void put(Symbol symbol, String property, Object value) {
    lisp.put(symbol, lisp.intern(property), value);
  }

  void join(Symbol member, List<String> parents, String kind) {
    for (String parent : parents) {
      lisp.call("custom-add-to-group", lisp.intern(parent), member, lisp.intern(kind));
    }
  }

  /** Most cells are one of a few symbols, which need no reader. */
  Object read(String text) {
    return switch (text) {
      case "nil", "t", "boolean", "string", "hook", "integer" -> lisp.intern(text);
      default -> new Reader(lisp.obarray(), text, 0, 0).nextRequired();
    };
  }

  Object symbolOrNil(@Nullable String name) {
    return name == null ? NIL : lisp.intern(name);
  }

  static Object textOrNil(@Nullable String text) {
    return text == null ? NIL : LispString.of(text);
  }
}
