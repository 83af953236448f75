package org.jelisp.builtins.lists;

import static org.jelisp.data.Symbol.NIL;

import java.util.Arrays;
import org.jelisp.data.BoolVector;
import org.jelisp.data.CharTable;
import org.jelisp.data.LispRecord;
import org.jelisp.data.LispString;
import org.jelisp.data.LispVector;
import org.jelisp.data.Symbol;
import org.jelisp.data.errors.Expect;
import org.jelisp.data.errors.Signals;
import org.jelisp.data.text.Chars;
import org.jelisp.eval.Primitive;

/** Reading and writing the elements of arrays and records. */
public final class Vectors {
  private Vectors() {}

  static boolean isArray(Object value) {
    return value instanceof LispVector
        || value instanceof LispString
        || value instanceof BoolVector
        || value instanceof CharTable;
  }

  /** Return the element of ARRAY, or of a record, at INDEX. */
  @Primitive("aref")
  static Object aref(Object array, long index) {
    if (array instanceof LispString string) {
      return (long) string.charAt(checked(array, index, string.length()));
    }
    if (array instanceof BoolVector vector) {
      return Symbol.of(vector.bits.get(checked(array, index, vector.length())));
    }
    if (array instanceof CharTable table) {
      return table.get(Expect.character(index));
    }
    Object[] items = items(array);
    return items[checked(array, index, items.length)];
  }

  /** Store VALUE in ARRAY, or in a record, at INDEX, and return VALUE. */
  @Primitive("aset")
  static Object aset(Object array, long index, Object value) {
    if (array instanceof LispString string) {
      setCharacter(string, checked(array, index, string.length()), Expect.character(value));
    } else if (array instanceof BoolVector vector) {
      vector.bits.set(checked(array, index, vector.length()), value != NIL);
    } else if (array instanceof CharTable table) {
      int character = Expect.character(index);
      table.set(character, character, value);
    } else {
      Object[] items = items(array);
      items[checked(array, index, items.length)] = value;
    }
    return value;
  }

  private static void setCharacter(LispString string, int index, int character) {
    if (character > 0xFF && !string.isMultibyte() && !string.isAscii()) {
      throw Signals.argsOutOfRange(string, character);
    }
    string.setCharAt(index, character);
  }

  /** Make every element of ARRAY be ITEM, and return ARRAY. */
  @Primitive("fillarray")
  static Object fillarray(Object array, Object item) {
    if (array instanceof LispVector vector) {
      Arrays.fill(vector.items, item);
    } else if (array instanceof BoolVector vector) {
      vector.bits.set(0, vector.length(), item != NIL);
    } else if (array instanceof CharTable table) {
      table.set(0, Chars.MAX, item);
      table.defaultValue = item;
    } else if (array instanceof LispString string) {
      int character = Expect.character(item);
      for (int i = 0; i < string.length(); i++) {
        string.setCharAt(i, string.isMultibyte() ? character : character & 0xFF);
      }
    } else {
      throw Signals.wrongType("arrayp", array);
    }
    return array;
  }

  private static Object[] items(Object array) {
    if (array instanceof LispVector vector) {
      return vector.items;
    }
    if (array instanceof LispRecord record) {
      return record.items;
    }
    throw Signals.wrongType("arrayp", array);
  }

  private static int checked(Object array, long index, int length) {
    if (index < 0 || index >= length) {
      throw Signals.argsOutOfRange(array, index);
    }
    return (int) index;
  }
}
