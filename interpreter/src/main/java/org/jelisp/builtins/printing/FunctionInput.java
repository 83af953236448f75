package org.jelisp.builtins.printing;

import java.util.ArrayList;
import java.util.List;
import org.jelisp.data.Symbol;
import org.jelisp.data.errors.Expect;
import org.jelisp.eval.Interpreter;
import org.jelisp.syntax.Input;

/** The characters that a Lisp function hands out, one for each call. */
final class FunctionInput implements Input {
  private final Interpreter lisp;
  private final Object function;
  private final List<Integer> taken = new ArrayList<>();
  private boolean ended;

  FunctionInput(Interpreter lisp, Object function) {
    this.lisp = lisp;
    this.function = function;
  }

  @Override
  public int charAt(int offset) {
    while (!ended && offset >= taken.size()) {
      Object next = lisp.call(function);
      ended = next == Symbol.NIL || next.equals((long) END);
      if (!ended) {
        taken.add(Expect.character(next));
      }
    }
    return offset < taken.size() ? taken.get(offset) : END;
  }

  /** Hands the characters from {@code offset} on back to the function, last first. */
  void unreadFrom(int offset) {
    for (int i = taken.size() - 1; i >= offset; i--) {
      lisp.call(function, (long) taken.get(i));
    }
  }
}
