package org.jelisp.eval;

import static org.jelisp.data.Symbol.NIL;

import java.util.Arrays;
import org.jelisp.data.LispString;
import org.jspecify.annotations.Nullable;

/** The generated dispatcher for the primitives of one class. */
public abstract class SubrTable {
  /** Calls a primitive of at most four parameters; nil stands for missing arguments. */
  public abstract Object call(int id, Object a, Object b, Object c, Object d);

  /** Calls any other primitive. */
  public abstract Object call(int id, Object[] arguments);

  protected static Object at(Object[] arguments, int index) {
    return index < arguments.length ? arguments[index] : NIL;
  }

  protected static Object[] from(Object[] arguments, int start) {
    return start == 0
        ? arguments
        : Arrays.copyOfRange(arguments, Math.min(start, arguments.length), arguments.length);
  }

  protected static Object orNil(@Nullable Object value) {
    return value == null ? NIL : value;
  }

  protected static Object string(@Nullable String text) {
    return text == null ? NIL : LispString.of(text);
  }
}
