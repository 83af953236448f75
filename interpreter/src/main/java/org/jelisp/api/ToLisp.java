package org.jelisp.api;

import static org.jelisp.data.Symbol.NIL;

import java.lang.ref.WeakReference;
import java.lang.reflect.Array;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collection;
import java.util.Map;
import java.util.WeakHashMap;
import org.jelisp.data.Arithmetic;
import org.jelisp.data.HashTable;
import org.jelisp.data.LispString;
import org.jelisp.data.LispVector;
import org.jelisp.data.Symbol;
import org.jelisp.data.errors.Signals;
import org.jelisp.data.lists.Lists;
import org.jspecify.annotations.Nullable;

/** Converts Java values to Lisp, as {@link Elisp#value} describes. */
final class ToLisp {
  /** Far beyond real data, and shallow enough for the recursive methods of Java's collections. */
  static final int MAX_DEPTH = 1000;

  private final Gateway gateway;

  /** One wrapper for each object that Lisp still holds, so that the object is eq to itself. */
  private final Map<JavaObject, WeakReference<JavaObject>> wrappers = new WeakHashMap<>();

  ToLisp(Gateway gateway) {
    this.gateway = gateway;
  }

  /** Counts the visit of one value, and refuses a depth that a cycle would reach too. */
  static void visit(Gateway gateway, int depth) {
    gateway.lisp().budget().step();
    if (depth > MAX_DEPTH) {
      throw Signals.error(
          "Cannot convert a value that holds itself or nests more than " + MAX_DEPTH + " deep");
    }
  }

  Object convert(@Nullable Object value) {
    return convert(value, 0);
  }

  /** A null array is what Java passes for one null argument. */
  Object[] arguments(@Nullable Object @Nullable [] values) {
    return values == null ? new Object[] {NIL} : elements(values, 0);
  }

  private Object convert(@Nullable Object value, int depth) {
    visit(gateway, depth);
    if (value == null) {
      return NIL;
    } else if (value instanceof byte[] bytes) {
      return LispString.ofBytes(bytes.clone());
    } else if (value.getClass().isArray()) {
      return new LispVector(elements(value, depth + 1));
    } else if (value instanceof Collection<?> items) {
      return Lists.of(elements(items.toArray(), depth + 1));
    } else if (value instanceof Map<?, ?> entries) {
      HashTable table = new HashTable(HashTable.StandardTest.EQUAL);
      entries.forEach((key, item) -> table.put(convert(key, depth + 1), convert(item, depth + 1)));
      return table;
    }
    return atom(value);
  }

  private Object[] elements(Object array, int depth) {
    Object[] converted = new Object[Array.getLength(array)];
    Arrays.setAll(converted, index -> convert(Array.get(array, index), depth));
    return converted;
  }

  private Object atom(Object value) {
    if (value instanceof LispValue handle) {
      if (!handle.belongsTo(gateway)) {
        throw Signals.error("The value belongs to another interpreter");
      }
      return handle.raw();
    } else if (value instanceof Boolean truth) {
      return Symbol.of(truth);
    } else if (value instanceof CharSequence text) {
      return LispString.of(text.toString());
    } else if (value instanceof Character character) {
      return (long) character.charValue();
    } else if (value instanceof Long
        || value instanceof Integer
        || value instanceof Short
        || value instanceof Byte) {
      return ((Number) value).longValue();
    } else if (value instanceof Double || value instanceof Float) {
      return ((Number) value).doubleValue();
    } else if (value instanceof BigInteger integer) {
      return Arithmetic.normalize(integer);
    } else if (value instanceof JavaFunction function) {
      return new Callback(gateway, function).anonymous();
    }
    return wrapperOf(value);
  }

  private JavaObject wrapperOf(Object value) {
    JavaObject fresh = new JavaObject(value);
    JavaObject known = wrappers.computeIfAbsent(fresh, WeakReference::new).get();
    return known != null ? known : wrapperOf(value);
  }
}
