package org.jelisp.builtins.strings;

import static org.jelisp.data.Symbol.NIL;

import org.jelisp.data.errors.Expect;
import org.jelisp.data.errors.Signals;

/** A checked range of the elements of a string or vector. */
public record Span(int start, int end) {
  /**
   * Reads two indexes into {@code array}: nil is an edge, and a negative one counts from the end.
   */
  public static Span of(Object array, int length, Object from, Object to) {
    long start = index(from, 0, length);
    long end = index(to, length, length);
    if (start < 0 || start > end || end > length) {
      throw Signals.argsOutOfRange(array, from, to);
    }
    return new Span((int) start, (int) end);
  }

  private static long index(Object given, int absent, int length) {
    if (given == NIL) {
      return absent;
    } else if (!Expect.isFixnum(given)) {
      throw Signals.wrongType("integerp", given);
    }
    long index = (Long) given;
    return index < 0 ? index + length : index;
  }

  public int length() {
    return end - start;
  }
}
