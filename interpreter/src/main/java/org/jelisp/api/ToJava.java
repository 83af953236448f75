package org.jelisp.api;

import static org.jelisp.data.Symbol.NIL;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jelisp.data.Cons;
import org.jelisp.data.HashTable;
import org.jelisp.data.LispString;
import org.jelisp.data.LispVector;
import org.jelisp.data.Symbol;
import org.jelisp.data.lists.Lists;
import org.jelisp.eval.Interpreter;
import org.jspecify.annotations.Nullable;

/** Converts Lisp values to plain Java, as {@link LispValue#toJava} describes. */
final class ToJava {
  private final Gateway gateway;

  ToJava(Gateway gateway) {
    this.gateway = gateway;
  }

  static boolean isContainer(Object value) {
    return value instanceof Cons || value instanceof LispVector || value instanceof HashTable;
  }

  @Nullable Object convert(Object value) {
    return isContainer(value) ? convert(value, 0) : atom(value);
  }

  private @Nullable Object convert(Object value, int depth) {
    ToLisp.visit(gateway, depth);
    if (value instanceof LispVector vector) {
      return elements(vector.items, depth + 1);
    } else if (value instanceof Cons list && isData(list)) {
      return elements(Lists.toArray(list), depth + 1);
    } else if (value instanceof HashTable table) {
      Map<@Nullable Object, @Nullable Object> entries = new LinkedHashMap<>();
      for (int at = table.next(0); at >= 0; at = table.next(at + 1)) {
        entries.put(convert(table.keyAt(at), depth + 1), convert(table.valueAt(at), depth + 1));
      }
      return entries;
    }
    return atom(value);
  }

  /** A function is a list too, but is of use only as a handle. */
  private boolean isData(Cons list) {
    Interpreter lisp = gateway.lisp();
    return !lisp.calls().isLambdaList(list) && lisp.call("proper-list-p", list) != NIL;
  }

  private List<@Nullable Object> elements(Object[] items, int depth) {
    List<@Nullable Object> converted = new ArrayList<>(items.length);
    for (Object item : items) {
      converted.add(convert(item, depth));
    }
    return converted;
  }

  private @Nullable Object atom(Object value) {
    if (value == NIL) {
      return null;
    } else if (value == Symbol.T) {
      return true;
    } else if (value instanceof LispString text) {
      return text.toString();
    } else if (value instanceof JavaObject object) {
      return object.target();
    }
    return value instanceof Number ? value : new LispValue(gateway, value);
  }
}
