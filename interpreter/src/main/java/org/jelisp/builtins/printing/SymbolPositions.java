package org.jelisp.builtins.printing;

import static org.jelisp.data.Symbol.NIL;

import org.jelisp.data.Cons;
import org.jelisp.data.Symbol;
import org.jelisp.data.lists.ListBuilder;
import org.jelisp.eval.Interpreter;

/** Fills {@code read-symbol-positions-list} during one {@code read}. */
final class SymbolPositions extends VariableReadContext {
  private final Interpreter lisp;
  private final Symbol variable;
  private final ListBuilder positions = new ListBuilder();
  private final int origin;

  SymbolPositions(Interpreter lisp, int origin) {
    super(lisp);
    this.lisp = lisp;
    this.variable = lisp.intern("read-symbol-positions-list");
    this.origin = origin;
    lisp.set(variable, NIL);
  }

  @Override
  protected Symbol noted(Symbol symbol, int offset) {
    positions.add(new Cons(symbol, (long) offset - origin));
    lisp.set(variable, positions.build());
    return symbol;
  }
}
