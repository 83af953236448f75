package org.jelisp.builtins.strings;

import static org.jelisp.data.Symbol.NIL;

import org.jelisp.data.CharTable;
import org.jelisp.data.Symbol;
import org.jelisp.data.errors.Expect;
import org.jelisp.data.text.Chars;
import org.jelisp.regex.CaseMap;

/** The case mappings that a case table holds: to lower case itself, to upper case in a slot. */
final class TableCase implements CaseMap {
  static final int SLOTS = 3;

  private final CharTable table;

  /** Takes a case table, and fills in its upper-case table if that is missing. */
  TableCase(CharTable table) {
    this.table = table;
    if (table.extras[0] == NIL) {
      table.extras[0] = inverse(table);
    }
  }

  /** Makes a case table with the mappings of {@link UnicodeCase}. */
  static CharTable standardTable(Symbol subtype) {
    CharTable lower = new CharTable(subtype, SLOTS, NIL);
    CharTable upper = new CharTable(subtype, SLOTS, NIL);
    for (int c = 0; c <= UnicodeCase.LAST_CASED; c++) {
      long down = UnicodeCase.INSTANCE.downcase(c);
      long up = UnicodeCase.INSTANCE.upcase(c);
      if (c < 0x80 || down != up) {
        lower.set(c, c, down);
        upper.set(c, c, up);
      }
    }
    lower.extras[0] = upper;
    return lower;
  }

  private static CharTable inverse(CharTable lower) {
    CharTable upper = new CharTable(lower.subtype, SLOTS, NIL);
    for (CharTable.Range range : lower.ranges()) {
      int c = range.first();
      int down = lookUp(lower, c);
      // Several characters may share a lower case: Unicode's choice wins, then the first.
      if (down != c && (upper.own(down) == NIL || UnicodeCase.INSTANCE.upcase(down) == c)) {
        upper.set(down, down, (long) c);
      }
    }
    return upper;
  }

  CharTable table() {
    return table;
  }

  @Override
  public int upcase(int c) {
    return table.extras[0] instanceof CharTable upper ? lookUp(upper, c) : c;
  }

  @Override
  public int downcase(int c) {
    return lookUp(table, c);
  }

  @Override
  public int fold(int c) {
    return downcase(upcase(c));
  }

  private static int lookUp(CharTable mapping, int c) {
    Object mapped = mapping.get(c);
    return Chars.isCharacter(mapped) ? Expect.character(mapped) : c;
  }
}
