package org.jelisp.builtins.strings;

import static org.jelisp.data.Symbol.NIL;
import static org.jelisp.data.Symbol.T;

import org.jelisp.data.CharTable;
import org.jelisp.data.Cons;
import org.jelisp.data.Symbol;
import org.jelisp.data.errors.Expect;
import org.jelisp.data.errors.Signals;
import org.jelisp.data.text.Chars;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.Opt;
import org.jelisp.eval.Primitive;

/** Primitives on char-tables. */
public final class CharTables {
  private static final int MAX_EXTRA_SLOTS = 10;

  private final Interpreter lisp;

  public CharTables(Interpreter lisp) {
    this.lisp = lisp;
  }

  /**
   * Return a char-table for PURPOSE in which every character has the value INIT. The property
   * `char-table-extra-slots' of PURPOSE says how many extra slots it has.
   */
  @Primitive("make-char-table")
  CharTable make(Symbol purpose, @Opt Object init) {
    Object wanted = lisp.get(purpose, lisp.intern("char-table-extra-slots"));
    long slots = wanted == NIL ? 0 : Expect.wholeNumber(wanted);
    if (slots > MAX_EXTRA_SLOTS) {
      throw Signals.argsOutOfRange(wanted, NIL);
    }
    CharTable table = new CharTable(purpose, (int) slots, init);
    table.defaultValue = init;
    return table;
  }

  /** Return the symbol that says what CHAR-TABLE is for. */
  @Primitive("char-table-subtype")
  static Object subtype(CharTable charTable) {
    return charTable.subtype;
  }

  /** Return the table from which CHAR-TABLE takes the values that it lacks, or nil. */
  @Primitive("char-table-parent")
  static Object parent(CharTable charTable) {
    return charTable.parent;
  }

  /** Have CHAR-TABLE take the values that it lacks from PARENT, a char-table or nil. */
  @Primitive("set-char-table-parent")
  static Object setParent(CharTable charTable, Object parent) {
    for (Object above = parent; above != NIL; above = CharTable.from(above).parent) {
      if (above == charTable) {
        throw Signals.error("Attempt to make a chartable be its own parent");
      }
    }
    charTable.parent = parent;
    return parent;
  }

  /** Return the value in extra slot N of CHAR-TABLE. */
  @Primitive("char-table-extra-slot")
  static Object extraSlot(CharTable charTable, long n) {
    return charTable.extras[slotIndex(charTable, n)];
  }

  /** Put VALUE in extra slot N of CHAR-TABLE. */
  @Primitive("set-char-table-extra-slot")
  static Object setExtraSlot(CharTable charTable, long n, Object value) {
    charTable.extras[slotIndex(charTable, n)] = value;
    return value;
  }

  private static int slotIndex(CharTable table, long index) {
    if (index < 0 || index >= table.extras.length) {
      throw Signals.argsOutOfRange(table, index);
    }
    return (int) index;
  }

  /**
   * Return the value in CHAR-TABLE for RANGE: a character, (FROM . TO) for that of FROM, or nil for
   * the default.
   */
  @Primitive("char-table-range")
  static Object range(CharTable charTable, Object range) {
    if (range == NIL) {
      return charTable.defaultValue;
    } else if (range instanceof Cons bounds) {
      Object value = charTable.own(Expect.character(bounds.car));
      Expect.character(bounds.cdr);
      return value == NIL ? charTable.defaultValue : value;
    } else if (Chars.isCharacter(range)) {
      return charTable.get(Expect.character(range));
    }
    throw Signals.error("Invalid RANGE argument to ‘char-table-range’");
  }

  /**
   * Give RANGE the value VALUE in CHAR-TABLE. RANGE is a character, (FROM . TO), t for all
   * characters, or nil for the default.
   */
  @Primitive("set-char-table-range")
  static Object setRange(CharTable charTable, Object range, Object value) {
    if (range == NIL) {
      charTable.defaultValue = value;
    } else if (range == T) {
      charTable.set(0, Chars.MAX, value);
    } else if (range instanceof Cons bounds) {
      charTable.set(Expect.character(bounds.car), Expect.character(bounds.cdr), value);
    } else if (Chars.isCharacter(range)) {
      charTable.set(Expect.character(range), Expect.character(range), value);
    } else {
      throw Signals.error("Invalid RANGE argument to ‘set-char-table-range’");
    }
    return value;
  }

  /**
   * Call FUNCTION with each character or range (FROM . TO) that has a value in CHAR-TABLE, and with
   * that value.
   */
  @Primitive("map-char-table")
  void map(Object function, CharTable charTable) {
    for (CharTable.Range range : charTable.effectiveRanges()) {
      if (range.value() != NIL) {
        Long first = (long) range.first();
        Object key = range.first() == range.last() ? first : new Cons(first, (long) range.last());
        lisp.call(function, key, range.value());
      }
    }
  }

  /**
   * Let neighbours in CHAR-TABLE share one value where TEST, by default `equal', finds them alike.
   */
  @Primitive("optimize-char-table")
  void optimize(CharTable charTable, @Opt Object test) {
    Object shared = NIL;
    for (CharTable.Range range : charTable.ranges()) {
      if (shared != NIL && lisp.call(test == NIL ? "equal" : test, shared, range.value()) != NIL) {
        charTable.set(range.first(), range.last(), shared);
      } else {
        shared = range.value();
      }
    }
  }
}
