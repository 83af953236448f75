package org.jelisp.eval;

import static org.jelisp.data.Symbol.NIL;

import java.util.ArrayList;
import java.util.List;
import org.jelisp.data.Cons;
import org.jelisp.data.Symbol;
import org.jelisp.data.errors.LispSignal;
import org.jelisp.data.errors.Signals;
import org.jelisp.data.lists.ListWalker;

/** A parsed lambda list: the positional parameters, then the rest parameter if there is one. */
public record Parameters(List<Symbol> symbols, int required, int positional) {
  /** Signals that {@code function} is invalid if the list is malformed. */
  public static Parameters parse(Object list, Names names, Object function) {
    List<Symbol> symbols = new ArrayList<>();
    int required = -1;
    int positional = -1;
    var walk = new ListWalker(list);
    while (walk.nextCons()) {
      if (walk.car() == names.optional && required < 0) {
        required = symbols.size();
      } else if (walk.car() == names.rest && positional < 0) {
        positional = symbols.size();
        required = required < 0 ? positional : required;
      } else if (walk.car() instanceof Symbol symbol
          && symbol != names.optional
          && symbol != names.rest) {
        symbols.add(symbol);
      } else {
        throw invalid(names, function);
      }
    }
    if (walk.rest() != NIL || (positional >= 0 && positional != symbols.size() - 1)) {
      throw invalid(names, function);
    }
    int count = symbols.size();
    return new Parameters(
        symbols, required < 0 ? count : required, positional < 0 ? count : positional);
  }

  public boolean hasRest() {
    return symbols.size() > positional;
  }

  /** Emacs names a closure without its leading symbol here. */
  private static LispSignal invalid(Names names, Object function) {
    return Signals.invalidFunction(
        function instanceof Cons list && list.car == names.closure ? list.cdr : function);
  }
}
