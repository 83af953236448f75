package org.jelisp.eval;

import static org.jelisp.data.Symbol.NIL;

import org.jelisp.data.Cons;
import org.jelisp.data.Symbol;
import org.jspecify.annotations.Nullable;

/**
 * The lexical variables of one function that are visible at some point, innermost first. An entry
 * with no slot is a local (defvar NAME).
 */
public final class Scope {
  static final int NO_SLOT = -1;
  static final Scope EMPTY = new Scope(NIL, NO_SLOT, null);

  /**
   * Takes the place of a variable's value in its slot once a closure has captured it. So analysis
   * need not look inside lambda expressions, and other variables need no cell.
   */
  public static final class Cell {
    /** (NAME . VALUE). */
    public final Cons binding;

    /** The environment that starts with this binding. */
    final Cons environment;

    Cell(Cons binding, Object outer) {
      this.binding = binding;
      this.environment = new Cons(binding, outer);
    }
  }

  final Symbol symbol;
  final int slot;
  final @Nullable Scope parent;

  Scope(Symbol symbol, int slot, @Nullable Scope parent) {
    this.symbol = symbol;
    this.slot = slot;
    this.parent = parent;
  }

  /** Returns the value of the variable whose slot has this content. */
  public static Object valueIn(Object content) {
    return content instanceof Cell cell ? cell.binding.cdr : content;
  }

  /** Returns the visible variables of a frame as an alist that shares their values with it. */
  public Object capture(Object[] frame) {
    if (parent == null) {
      return ((Closure) frame[0]).environment;
    }
    if (slot == NO_SLOT) {
      return new Cons(symbol, parent.capture(frame));
    }
    if (frame[slot] instanceof Cell cell) {
      return cell.environment;
    }
    Cell cell = new Cell(new Cons(symbol, frame[slot]), parent.capture(frame));
    frame[slot] = cell;
    return cell.environment;
  }
}
