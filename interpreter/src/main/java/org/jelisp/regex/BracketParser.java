package org.jelisp.regex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jelisp.data.text.Chars;

/** Parses one bracket expression, from just after its opening bracket. */
final class BracketParser {
  private static final String UNCLOSED = "Unmatched [ or [^";

  private final PatternCursor cursor;
  private final List<NamedClass> classes = new ArrayList<>();
  private int[] ranges = new int[8];
  private int used;

  BracketParser(PatternCursor cursor) {
    this.cursor = cursor;
  }

  CharSet parse(CaseMap cases, boolean folding) {
    boolean negated = cursor.accept('^');
    do {
      if (!acceptClass()) {
        int first = cursor.next(UNCLOSED);
        boolean isRange = cursor.peek(1) != ']' && cursor.accept('-');
        int last = isRange ? cursor.next(UNCLOSED) : first;
        addRange(first, last);
        if (folding && first == last) {
          addRange(cases.fold(first), cases.fold(first));
        }
      }
    } while (!cursor.accept(']'));
    return new BracketSet(Arrays.copyOf(ranges, used), classes, negated, cases, folding);
  }

  private boolean acceptClass() {
    if (cursor.peek(0) != '[' || cursor.peek(1) != ':') {
      return false;
    }
    StringBuilder name = new StringBuilder();
    for (int i = 2; cursor.peek(i) >= 0; i++) {
      if (cursor.peek(i) == ':' && cursor.peek(i + 1) == ']') {
        NamedClass named = NamedClass.named(name.toString());
        if (named == null) {
          throw PatternCursor.invalid("Invalid character class name");
        }
        classes.add(named);
        cursor.moveTo(cursor.position() + i + 2);
        return true;
      }
      name.append((char) Math.min(cursor.peek(i), Character.MAX_VALUE));
    }
    return false;
  }

  private void addRange(int first, int last) {
    if (!Chars.isRawByte(first) && Chars.isRawByte(last)) {
      // Raw bytes follow ASCII directly; the characters between them belong to no such range.
      if (first < 128) {
        addRange(first, 127);
        addRange(Chars.fromByte(128), last);
      }
      return;
    }
    if (used == ranges.length) {
      ranges = Arrays.copyOf(ranges, used * 2);
    }
    ranges[used++] = first;
    ranges[used++] = last;
  }
}
