package org.jelisp.syntax;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jelisp.data.HashTable;
import org.jelisp.data.Symbol;

/** Finds and numbers the objects that occur more than once, for {@code print-circle}. */
final class SharedStructure {
  /** Maps an object to t if it was met once, to -N until its label N is printed, then to N. */
  private final HashTable table;

  private long lastNumber;

  SharedStructure(Object root, PrintSettings settings) {
    HashTable earlier = settings.numberTable;
    table = earlier == null ? new HashTable(HashTable.StandardTest.EQ) : earlier;
    for (int i = table.next(0); i >= 0; i = table.next(i + 1)) {
      if (table.valueAt(i) instanceof Long number) {
        lastNumber = Math.max(lastNumber, Math.abs(number));
      }
    }
    Deque<Object> remaining = new ArrayDeque<>();
    remaining.push(root);
    while (!remaining.isEmpty()) {
      Object value = remaining.pop();
      boolean isGensym = settings.gensym && value instanceof Symbol symbol && !symbol.isInterned();
      if (isGensym || Parts.isContainer(value)) {
        Object state = table.get(value);
        // Later output may mention the same uninterned symbol, so it gets its label now.
        if (state == null && !(isGensym && earlier != null)) {
          table.put(value, Symbol.T);
          Parts.pushAll(value, remaining);
        } else if (!(state instanceof Long)) {
          table.put(value, - ++lastNumber);
        }
      }
    }
    if (earlier != null) {
      forgetUnshared();
    }
  }

  private void forgetUnshared() {
    for (int i = table.next(0); i >= 0; i = table.next(i + 1)) {
      if (table.valueAt(i) == Symbol.T) {
        table.remove(table.keyAt(i));
      }
    }
  }

  boolean isShared(Object value) {
    return table.get(value) instanceof Long;
  }

  /** Returns "#N=" the first time for a shared object, "#N#" after that, and "" for others. */
  String nextLabel(Object value) {
    if (!(table.get(value) instanceof Long number)) {
      return "";
    }
    table.put(value, Math.abs(number));
    return "#" + Math.abs(number) + (number < 0 ? "=" : "#");
  }
}
