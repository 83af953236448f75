package org.jelisp.regex;

/** The numbers of the syntax classes. */
public final class SyntaxClass {
  static final int WHITESPACE = 0;
  static final int WORD = 2;
  static final int SYMBOL = 3;

  /** The character that names each class. */
  public static final String DESIGNATORS = " .w_()'\"$\\/<>@!|";

  private SyntaxClass() {}

  /** Returns the class that {@code designator} names, or -1, which no character has. */
  public static int of(int designator) {
    return designator == '-' ? WHITESPACE : DESIGNATORS.indexOf(designator);
  }
}
