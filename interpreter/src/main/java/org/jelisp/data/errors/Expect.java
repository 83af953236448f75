package org.jelisp.data.errors;

import org.jelisp.data.text.Chars;

/** Checks that a Lisp value is of a kind that Java has a type for, and converts it. */
public final class Expect {
  public static final long MOST_POSITIVE_FIXNUM = (1L << 61) - 1;
  public static final long MOST_NEGATIVE_FIXNUM = -(1L << 61);

  private Expect() {}

  public static boolean isFixnum(Object value) {
    return value instanceof Long n && n >= MOST_NEGATIVE_FIXNUM && n <= MOST_POSITIVE_FIXNUM;
  }

  public static long fixnum(Object value) {
    if (isFixnum(value)) {
      return (Long) value;
    }
    throw Signals.wrongType("fixnump", value);
  }

  public static long wholeNumber(Object value) {
    if (isFixnum(value) && (Long) value >= 0) {
      return (Long) value;
    }
    throw Signals.wrongType("wholenump", value);
  }

  public static int character(Object value) {
    if (Chars.isCharacter(value)) {
      return ((Long) value).intValue();
    }
    throw Signals.wrongType("characterp", value);
  }

  public static double number(Object value) {
    if (value instanceof Number number) {
      return number.doubleValue();
    }
    throw Signals.wrongType("numberp", value);
  }
}
