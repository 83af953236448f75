package org.jelisp.builtins.diagnostics;

import static org.jelisp.data.Symbol.NIL;

import org.jelisp.data.Cons;
import org.jelisp.data.LispString;
import org.jelisp.data.SourceMap.Place;
import org.jelisp.data.Symbol;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.Primitive;
import org.jspecify.annotations.Nullable;

/** Tells Lisp's help commands where code was read, and what a misspelt name may have meant. */
final class SourcePlaces {
  private SourcePlaces() {}

  /** Return (SOURCE . PLACE) if it is known where the list FORM was read. PLACE is FILE:LINE. */
  @Primitive("help--place")
  static Object place(Interpreter lisp, Object form) {
    Place place = form instanceof Cons list ? lisp.sources().locate(list.position) : null;
    return place == null
        ? NIL
        : new Cons(
            LispString.of(place.source().name()), LispString.of(ErrorReport.fileAndLine(place)));
  }

  /** Return the name nearest to that of SYMBOL among the symbols that satisfy PREDICATE, or nil. */
  @Primitive("help--near-name")
  static @Nullable String nearName(Interpreter lisp, Symbol symbol, Object predicate) {
    return NearNames.symbol(
        lisp, symbol.name(), candidate -> lisp.call(predicate, candidate) != NIL);
  }
}
