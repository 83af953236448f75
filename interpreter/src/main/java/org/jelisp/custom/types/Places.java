package org.jelisp.custom.types;

import java.util.IdentityHashMap;
import org.jelisp.data.Cons;
import org.jspecify.annotations.Nullable;

/** Tells how far into a finite list one of its tails starts. */
final class Places {
  private final Object list;
  private final IdentityHashMap<Object, Integer> ofTail = new IdentityHashMap<>(2);
  private @Nullable IdentityHashMap<Object, Integer> ofElement;

  Places(Object list) {
    this.list = list;
    for (Object rest = list; rest instanceof Cons cell; rest = cell.cdr) {
      ofTail.put(cell, ofTail.size());
    }
  }

  /** Returns the index of the first element of {@code tail}; the length if it has none. */
  int indexOf(Object tail) {
    if (!(tail instanceof Cons cell)) {
      return ofTail.size();
    }
    Integer index = ofTail.get(cell);
    return index != null ? index : indexOfElement(cell.car);
  }

  /** A greedy set leaves copies of the conses that it passed over; their elements tell. */
  private int indexOfElement(Object element) {
    if (ofElement == null) {
      ofElement = new IdentityHashMap<>();
      int index = 0;
      for (Object rest = list; rest instanceof Cons cell; rest = cell.cdr) {
        ofElement.put(cell.car, index++);
      }
    }
    return ofElement.getOrDefault(element, 0);
  }
}
