package org.jelisp.builtins.json;

import java.util.List;
import org.jelisp.data.Symbol;
import org.jelisp.data.errors.Signals;
import org.jelisp.data.lists.Lists;
import org.jelisp.eval.Interpreter;

/** The keyword arguments that say which Lisp values stand for JSON's. */
final class JsonOptions {
  /** What a JSON object becomes. */
  enum ObjectType {
    HASH_TABLE,
    ALIST,
    PLIST
  }

  ObjectType objectType = ObjectType.HASH_TABLE;
  boolean arraysAsLists;
  Object nullValue;
  Object falseValue;

  JsonOptions(Interpreter lisp, Object[] arguments, boolean parsing) {
    nullValue = lisp.intern(":null");
    falseValue = lisp.intern(":false");
    if (arguments.length % 2 != 0) {
      throw Signals.wrongType("plistp", Lists.of(arguments));
    }
    // Backwards, so that the first of two equal keywords wins.
    for (int i = arguments.length - 2; i >= 0; i -= 2) {
      set(arguments[i] instanceof Symbol keyword ? keyword.name() : "", arguments[i + 1], parsing);
    }
  }

  private void set(String keyword, Object value, boolean parsing) {
    if (keyword.equals(":null-object")) {
      nullValue = value;
    } else if (keyword.equals(":false-object")) {
      falseValue = value;
    } else if (!parsing) {
      throw notOneOf(":null-object or :false-object", value);
    } else if (keyword.equals(":object-type")) {
      objectType = ObjectType.values()[choice(value, List.of("hash-table", "alist", "plist"))];
    } else if (keyword.equals(":array-type")) {
      arraysAsLists = choice(value, List.of("array", "list")) == 1;
    } else {
      throw notOneOf(":object-type, :array-type, :null-object or :false-object", value);
    }
  }

  private static int choice(Object value, List<String> names) {
    int index = value instanceof Symbol symbol ? names.indexOf(symbol.name()) : -1;
    if (index < 0) {
      int last = names.size() - 1;
      throw notOneOf(String.join(", ", names.subList(0, last)) + " or " + names.get(last), value);
    }
    return index;
  }

  private static RuntimeException notOneOf(String choices, Object value) {
    return Signals.of("error", "One of " + choices + " should be specified", value);
  }
}
