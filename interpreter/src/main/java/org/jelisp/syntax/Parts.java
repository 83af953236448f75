package org.jelisp.syntax;

import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jelisp.data.CharTable;
import org.jelisp.data.Cons;
import org.jelisp.data.HashTable;
import org.jelisp.data.LispRecord;
import org.jelisp.data.LispString;
import org.jelisp.data.LispVector;
import org.jelisp.data.Symbol;
import org.jelisp.data.text.TextProperties;

/** The values that show inside the printed form of another. */
final class Parts {
  private Parts() {}

  static boolean isContainer(Object value) {
    return value instanceof Cons
        || value instanceof LispVector
        || value instanceof LispRecord
        || value instanceof HashTable
        || value instanceof CharTable
        || value instanceof LispString;
  }

  /** Pushes the parts of a value so that they come off the stack in printed order. */
  static void pushAll(Object value, Deque<Object> stack) {
    if (value instanceof Cons cell) {
      stack.push(cell.cdr);
      stack.push(cell.car);
    } else if (value instanceof LispVector vector) {
      pushAll(vector.items, stack);
    } else if (value instanceof LispRecord record) {
      pushAll(record.items, stack);
    } else if (value instanceof HashTable table) {
      pushAll(keysAndValues(table), stack);
    } else if (value instanceof CharTable table) {
      stack.push(table.contents());
    } else if (value instanceof LispString string) {
      List<TextProperties.Run> runs = propertyRuns(string);
      for (int i = runs.size() - 1; i >= 0; i--) {
        stack.push(runs.get(i).plist());
      }
    }
  }

  private static void pushAll(Object[] items, Deque<Object> stack) {
    for (int i = items.length - 1; i >= 0; i--) {
      stack.push(items[i]);
    }
  }

  static Object[] keysAndValues(HashTable table) {
    Object[] data = new Object[table.count() * 2];
    int filled = 0;
    for (int i = table.next(0); i >= 0; i = table.next(i + 1)) {
      data[filled++] = table.keyAt(i);
      data[filled++] = table.valueAt(i);
    }
    return data;
  }

  /** Returns the runs of a string that have properties. */
  static List<TextProperties.Run> propertyRuns(LispString string) {
    TextProperties properties = string.properties();
    if (properties == null) {
      return List.of();
    }
    List<TextProperties.Run> runs = new ArrayList<>();
    for (TextProperties.Run run : properties.runs(0, string.length())) {
      if (run.plist() != Symbol.NIL) {
        runs.add(run);
      }
    }
    return runs;
  }
}
