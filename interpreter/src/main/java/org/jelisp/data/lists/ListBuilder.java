package org.jelisp.data.lists;

import static org.jelisp.data.Symbol.NIL;

import org.jelisp.data.Cons;
import org.jspecify.annotations.Nullable;

/** Builds a list from front to back. */
public final class ListBuilder {
  private Object head = NIL;
  private @Nullable Cons last;

  public void add(Object element) {
    Cons cell = new Cons(element, NIL);
    if (last == null) {
      head = cell;
    } else {
      last.cdr = cell;
    }
    last = cell;
  }

  public void addAll(Object list) {
    for (var walk = new ListWalker(list); walk.next(); ) {
      add(walk.car());
    }
  }

  public Object build() {
    return head;
  }

  /** Returns the elements followed by {@code tail}, which is shared. */
  public Object build(Object tail) {
    if (last == null) {
      return tail;
    }
    last.cdr = tail;
    return head;
  }
}
