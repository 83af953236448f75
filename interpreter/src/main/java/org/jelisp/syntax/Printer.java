package org.jelisp.syntax;

/** Writes Lisp values as text. */
public final class Printer {
  private Printer() {}

  /** Returns what {@code prin1} prints with the default settings. */
  public static String prin1(Object value) {
    return value.toString();
  }

  /** Returns what {@code princ} prints with the default settings. */
  public static String princ(Object value) {
    return value.toString();
  }
}
