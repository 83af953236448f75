package org.jelisp.builtins.strings;

import static org.jelisp.data.Symbol.NIL;

import org.jelisp.data.LispString;
import org.jelisp.data.errors.Expect;
import org.jelisp.data.errors.Signals;
import org.jelisp.data.text.LispStringBuilder;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.Opt;
import org.jelisp.eval.Primitive;
import org.jelisp.eval.host.Budget;

/** Primitives that find and replace plain text in strings. */
public final class PlainSearch {
  private final Budget budget;

  public PlainSearch(Interpreter lisp) {
    budget = lisp.budget();
  }

  /** Return the index of the first NEEDLE in HAYSTACK from START-POS on, or nil. Case matters. */
  @Primitive("string-search")
  Object search(LispString needle, LispString haystack, @Opt Object startPos) {
    long start = startPos == NIL ? 0 : Expect.fixnum(startPos);
    if (start < 0 || start > haystack.length()) {
      throw Signals.argsOutOfRange(startPos);
    }
    long found = indexOf(needle, haystack, (int) start);
    return found < 0 ? NIL : (Object) found;
  }

  /** Return IN-STRING with TO-STRING in place of each FROM-STRING. Case matters. */
  @Primitive("string-replace")
  LispString replace(LispString fromString, Object toString, LispString inString) {
    if (fromString.length() == 0) {
      throw Signals.of("wrong-length-argument", 0);
    }
    LispStringBuilder result = new LispStringBuilder();
    int copied = 0;
    for (int found; (found = indexOf(fromString, inString, copied)) >= 0; ) {
      result.append(inString, copied, found);
      budget.spendOnText(toString instanceof LispString text ? text.length() : 0);
      StringConstruction.append(result, toString);
      copied = found + fromString.length();
    }
    if (copied == 0) {
      return inString;
    }
    result.append(inString, copied, inString.length());
    return result.build();
  }

  private int indexOf(LispString needle, LispString haystack, int start) {
    String sought = needle.compact();
    String text = haystack.compact();
    if (sought != null
        && text != null
        && (needle.isMultibyte() == haystack.isMultibyte() || needle.isAscii())) {
      return text.indexOf(sought, start);
    }
    for (int index = start; index <= haystack.length() - needle.length(); index++) {
      int agreed = 0;
      while (agreed < needle.length()
          && needle.multibyteCharAt(agreed) == haystack.multibyteCharAt(index + agreed)) {
        agreed++;
      }
      if (agreed == needle.length()) {
        return index;
      }
      budget.spend(agreed / 16);
    }
    return -1;
  }
}
