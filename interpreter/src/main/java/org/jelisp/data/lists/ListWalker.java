package org.jelisp.data.lists;

import static org.jelisp.data.Symbol.NIL;

import org.jelisp.data.Cons;
import org.jelisp.data.errors.Signals;

/**
 * Walks the conses of a list, and signals if it is circular.
 *
 * <pre>{@code for (var walk = new ListWalker(list); walk.next(); ) { use(walk.car()); }}</pre>
 */
public final class ListWalker {
  private final Object list;
  private Object rest;
  private Object current = NIL;
  private Object landmark = NIL;
  private int steps;

  public ListWalker(Object list) {
    this.list = list;
    this.rest = list;
  }

  /** Moves to the next cons. A dotted tail is an error. */
  public boolean next() {
    if (nextCons()) {
      return true;
    }
    if (rest != NIL) {
      throw Signals.wrongType("listp", list);
    }
    return false;
  }

  /** Moves to the next cons, and stops quietly at a dotted tail. */
  public boolean nextCons() {
    if (!(rest instanceof Cons cell)) {
      return false;
    }
    if (cell == landmark) {
      throw Signals.of("circular-list", list);
    }
    // Brent's cycle detection: the landmark moves at every power of two.
    if ((++steps & (steps - 1)) == 0) {
      landmark = cell;
    }
    current = cell;
    rest = cell.cdr;
    return true;
  }

  public Cons cell() {
    return (Cons) current;
  }

  public Object car() {
    return cell().car;
  }

  /** Returns what follows the current cons. */
  public Object rest() {
    return rest;
  }
}
