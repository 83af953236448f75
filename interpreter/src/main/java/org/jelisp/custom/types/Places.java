package org.jelisp.custom.types;

import java.util.IdentityHashMap;
import org.jelisp.data.Cons;

/** Tells how far into a list one of its tails starts. */
final class Places {
  private final IdentityHashMap<Object, Integer> ofTail = new IdentityHashMap<>(4);
  private final IdentityHashMap<Object, Integer> ofElement = new IdentityHashMap<>(4);
  private Object unvisited;

  Places(Object list) {
    this.unvisited = list;
  }

  /** Returns the index of the first element of {@code tail}; the length if it has none. */
  int indexOf(Object tail) {
    // The list is walked only as far as needed: it may be the tail of a long recursive one.
    while (!ofTail.containsKey(tail)
        && unvisited instanceof Cons cell
        && !ofTail.containsKey(cell)) {
      ofElement.put(cell.car, ofTail.size());
      ofTail.put(cell, ofTail.size());
      unvisited = cell.cdr;
    }
    Integer index = ofTail.get(tail);
    // A greedy set leaves copies of the conses that it passed over.
    return index != null
        ? index
        : tail instanceof Cons copy ? ofElement.getOrDefault(copy.car, 0) : ofTail.size();
  }
}
