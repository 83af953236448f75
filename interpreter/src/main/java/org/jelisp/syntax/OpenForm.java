package org.jelisp.syntax;

import org.antlr.v4.runtime.Token;
import org.jelisp.data.Cons;
import org.jelisp.data.Symbol;
import org.jspecify.annotations.Nullable;

/** A form whose end has not been read yet, with its elements so far. */
final class OpenForm {
  private final Token opener;
  private Object elements = Symbol.NIL;
  private @Nullable Cons last;
  private int length;
  private boolean dotted;

  OpenForm(Token opener) {
    this.opener = opener;
  }

  Token opener() {
    return opener;
  }

  /** Returns the elements as a list. */
  Object elements() {
    return elements;
  }

  boolean isEmpty() {
    return last == null;
  }

  int length() {
    return length;
  }

  boolean isDotted() {
    return dotted;
  }

  void add(Object element, int position) {
    Cons cell = new Cons(element, Symbol.NIL);
    cell.position = position;
    link(cell);
    last = cell;
    length++;
  }

  void endWith(Object tail) {
    link(tail);
    dotted = true;
  }

  private void link(Object rest) {
    if (last == null) {
      elements = rest;
    } else {
      last.cdr = rest;
    }
  }
}
