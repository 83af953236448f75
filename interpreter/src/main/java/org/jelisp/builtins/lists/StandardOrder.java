package org.jelisp.builtins.lists;

import static org.jelisp.data.Symbol.NIL;

import org.jelisp.data.BoolVector;
import org.jelisp.data.Cons;
import org.jelisp.data.LispRecord;
import org.jelisp.data.LispString;
import org.jelisp.data.LispVector;
import org.jelisp.data.Symbol;
import org.jelisp.data.buffers.Buffer;
import org.jelisp.data.buffers.Marker;
import org.jelisp.data.errors.Signals;
import org.jelisp.data.lists.ListWalker;
import org.jelisp.data.lists.Lists;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.Primitive;
import org.jspecify.annotations.Nullable;

/** The order of {@code value<}, which compares any two values of one type. */
public final class StandardOrder {
  private static final int MAX_DEPTH = 200;

  private final Interpreter lisp;

  public StandardOrder(Interpreter lisp) {
    this.lisp = lisp;
  }

  /**
   * Return t if A comes before B. Numbers go by size; strings, symbols, lists, vectors and records
   * lexicographically; buffers by name; markers by buffer and position. Other values of one type
   * are unordered, and values of different types are an error.
   */
  @Primitive("value<")
  boolean precedes(Object a, Object b) {
    return compare(a, b, 0) < 0;
  }

  private int compare(Object a, Object b, int depth) {
    if (a == b) {
      return 0;
    }
    if (a instanceof Long x && b instanceof Long y) {
      return x.compareTo(y);
    }
    if (a instanceof Number && b instanceof Number) {
      return lisp.call("<", a, b) != NIL ? -1 : lisp.call("<", b, a) != NIL ? 1 : 0;
    }
    lisp.budget().step();
    if (depth > MAX_DEPTH) {
      throw Signals.error("Maximum depth exceeded in comparison");
    }
    if (Lists.isList(a) && Lists.isList(b)) {
      return a == NIL ? -1 : b == NIL ? 1 : compareLists(a, b, depth + 1);
    }
    if (a instanceof Cons || a.getClass() != b.getClass()) {
      throw Signals.of("type-mismatch", a, b);
    }
    if (a instanceof Symbol symbol) {
      return compareText(LispString.of(symbol.name()), LispString.of(((Symbol) b).name()));
    }
    if (a instanceof LispString string) {
      return compareText(string, (LispString) b);
    }
    if (a instanceof LispVector || a instanceof LispRecord || a instanceof BoolVector) {
      return compareArrays(a, b, depth + 1);
    }
    return compare(editorKey(a), editorKey(b), depth + 1);
  }

  /** Returns what a buffer or marker is ordered by, and nil for unordered values. */
  private static Object editorKey(@Nullable Object value) {
    if (value instanceof Marker marker && marker.buffer() != null) {
      return Lists.of(editorKey(marker.buffer()), (long) marker.position());
    }
    String name = value instanceof Buffer buffer ? buffer.name() : null;
    return name == null ? NIL : Lists.of(LispString.of(name));
  }

  private int compareLists(Object a, Object b, int depth) {
    var walk = new ListWalker(a);
    Object other = b;
    while (other instanceof Cons cell && walk.nextCons()) {
      int order = compare(walk.car(), cell.car, depth);
      if (order != 0) {
        return order;
      }
      other = cell.cdr;
    }
    return compare(walk.rest(), other, depth);
  }

  private int compareArrays(Object a, Object b, int depth) {
    int shared = Math.min(Lengths.length(a), Lengths.length(b));
    for (int i = 0; i < shared; i++) {
      int order = compare(Vectors.aref(a, i), Vectors.aref(b, i), depth);
      if (order != 0) {
        return order;
      }
    }
    return Lengths.length(a) - Lengths.length(b);
  }

  private static int compareText(LispString a, LispString b) {
    int shared = Math.min(a.length(), b.length());
    for (int i = 0; i < shared; i++) {
      if (a.charAt(i) != b.charAt(i)) {
        return a.charAt(i) - b.charAt(i);
      }
    }
    return a.length() - b.length();
  }
}
