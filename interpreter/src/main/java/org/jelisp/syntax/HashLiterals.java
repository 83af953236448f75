package org.jelisp.syntax;

import static org.jelisp.data.Symbol.NIL;

import java.util.BitSet;
import org.antlr.v4.runtime.Token;
import org.jelisp.data.BoolVector;
import org.jelisp.data.Cons;
import org.jelisp.data.HashTable;
import org.jelisp.data.LispRecord;
import org.jelisp.data.LispString;
import org.jelisp.data.Symbol;
import org.jelisp.data.errors.Signals;
import org.jelisp.data.lists.ListWalker;
import org.jelisp.data.lists.Lists;
import org.jelisp.data.text.TextProperties;

/** Builds the objects whose syntax starts with #: records, tables, bit vectors, styled strings. */
final class HashLiterals {
  static final String BAD_PROPERTIES = "Invalid string property list";
  static final String BAD_BOOL_VECTOR = "#&...";

  private HashLiterals() {}

  /** Builds {@code #s(...)}. */
  static Object record(Object elements, ReadContext context) {
    if (elements == NIL) {
      throw Signals.wrongType("wholenump", -1L);
    }
    if (Lists.car(elements) == context.standardSymbol("hash-table")) {
      return hashTable(Lists.cdr(elements), context);
    }
    return new LispRecord(Lists.toArray(elements));
  }

  private static HashTable hashTable(Object plist, ReadContext context) {
    Object test = Lists.plistGet(plist, context.standardSymbol("test"));
    Object size = Lists.plistGet(plist, context.standardSymbol("size"));
    if (size != NIL && !(size instanceof Long count && count >= 0 && count <= Integer.MAX_VALUE)) {
      throw Signals.of("error", "Invalid hash table size", size);
    }
    HashTable table =
        context.makeHashTable(
            test == NIL ? context.standardSymbol("eql") : Symbol.from(test),
            size instanceof Long count ? count.intValue() : HashTable.DEFAULT_SIZE,
            Lists.plistGet(plist, context.standardSymbol("weakness")));
    table.setGrowth(
        Lists.plistGet(plist, context.standardSymbol("rehash-size")),
        Lists.plistGet(plist, context.standardSymbol("rehash-threshold")));
    var data = new ListWalker(Lists.plistGet(plist, context.standardSymbol("data")));
    boolean paired = true;
    while (paired && data.nextCons()) {
      Object key = data.car();
      paired = data.nextCons();
      table.put(key, data.car());
    }
    if (!paired || data.rest() != NIL) {
      throw Signals.error("Hash table data is not a list of even length");
    }
    return table;
  }

  /** Builds {@code #("text" START END PLIST ...)}. */
  static LispString propertized(Object elements, Token opener) {
    if (!(Lists.car(elements) instanceof LispString string)) {
      throw SyntaxError.invalid("#", opener.getStartIndex());
    }
    Object[] runs = Lists.toArray(Lists.cdr(elements));
    if (runs.length % 3 != 0) {
      throw SyntaxError.invalid(BAD_PROPERTIES, opener.getStartIndex());
    }
    TextProperties properties = new TextProperties();
    for (int i = 0; i < runs.length; i += 3) {
      long from = index(runs[i]);
      long to = index(runs[i + 1]);
      if (Math.min(from, to) < 0 || Math.max(from, to) > string.length()) {
        throw Signals.argsOutOfRange(from, to);
      }
      properties.set((int) Math.min(from, to), (int) Math.max(from, to), plist(runs[i + 2]));
    }
    string.setProperties(properties);
    return string;
  }

  private static long index(Object value) {
    if (value instanceof Long index) {
      return index;
    }
    throw Signals.wrongType("integer-or-marker-p", value);
  }

  private static Object plist(Object value) {
    if (!(value instanceof Cons)) {
      return value == NIL ? NIL : Lists.of(value, NIL);
    }
    if (Lists.length(value) % 2 != 0) {
      throw Signals.error("Odd length text property list");
    }
    return value;
  }

  /** Builds {@code #&LENGTH"BYTES"}. Old versions of Emacs wrote one byte too many at times. */
  static BoolVector boolVector(Object string, Token opener) {
    LispString bytes = LispString.from(string);
    long room = (long) bytes.length() * Byte.SIZE;
    if (!(NumberSyntax.parsePrefix(opener.getText(), "#&".length(), 10) instanceof Long length)
        || bytes.isMultibyte()
        || length > Math.min(room, Integer.MAX_VALUE)
        || length < room - Byte.SIZE) {
      throw SyntaxError.invalid(BAD_BOOL_VECTOR, opener.getStartIndex());
    }
    BitSet bits = new BitSet();
    for (int i = 0; i < length; i++) {
      bits.set(i, (bytes.charAt(i / Byte.SIZE) >> (i % Byte.SIZE) & 1) != 0);
    }
    return new BoolVector(length.intValue(), bits);
  }
}
