package org.jelisp.regex;

/** The numbers of the syntax classes. */
final class SyntaxClass {
  static final int WHITESPACE = 0;
  static final int WORD = 2;
  static final int SYMBOL = 3;

  private static final String DESIGNATORS = " .w_()'\"$\\/<>@!|";

  private SyntaxClass() {}

  /** Returns the class that {@code designator} names, or -1, which no character has. */
  static int of(int designator) {
    return designator == '-' ? WHITESPACE : DESIGNATORS.indexOf(designator);
  }
}
