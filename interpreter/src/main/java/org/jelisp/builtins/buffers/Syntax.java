package org.jelisp.builtins.buffers;

import org.jelisp.data.Cons;

/** The parts of a syntax code: a class in the low bits, and flags above. */
public final class Syntax {
  public static final int WHITESPACE = 0;
  public static final int PUNCTUATION = 1;
  public static final int WORD = 2;
  public static final int SYMBOL = 3;
  public static final int OPEN = 4;
  public static final int CLOSE = 5;
  public static final int PREFIX = 6;
  public static final int STRING = 7;
  public static final int PAIRED = 8;
  public static final int ESCAPE = 9;
  public static final int CHAR_QUOTE = 10;
  public static final int COMMENT_START = 11;
  public static final int COMMENT_END = 12;
  public static final int INHERIT = 13;
  public static final int COMMENT_FENCE = 14;
  public static final int STRING_FENCE = 15;

  /** The character that names each flag, from {@link #STARTS_FIRST} up. */
  static final String FLAG_NAMES = "1234pbnc";

  static final int STARTS_FIRST = 1 << 16;
  static final int STARTS_SECOND = 1 << 17;
  static final int ENDS_FIRST = 1 << 18;
  static final int ENDS_SECOND = 1 << 19;
  static final int IS_PREFIX = 1 << 20;
  static final int STYLE_B = 1 << 21;
  static final int NESTS = 1 << 22;
  static final int STYLE_C = 1 << 23;
  static final int BEGINS_PAIR = STARTS_FIRST | ENDS_FIRST;

  private Syntax() {}

  /** Returns the code in an entry of a syntax table. */
  public static int codeOf(Object entry) {
    return entry instanceof Cons pair && pair.car instanceof Long code
        ? code.intValue()
        : WHITESPACE;
  }

  public static int classOf(int code) {
    return code & 0xF;
  }

  static boolean has(int code, int flag) {
    return (code & flag) != 0;
  }

  static boolean quotesNext(int code) {
    return classOf(code) == ESCAPE || classOf(code) == CHAR_QUOTE;
  }

  /** Tells whether a character carries on a symbol that has begun. */
  static boolean continuesSymbol(int code) {
    int kind = classOf(code);
    return kind == WORD || kind == SYMBOL || kind == PREFIX;
  }

  /** Returns the comment style, 0 to 3, from the deciding character and its partner. */
  static int style(int deciding, int partner) {
    return (has(deciding, STYLE_B) ? 1 : 0) | (has(deciding | partner, STYLE_C) ? 2 : 0);
  }
}
