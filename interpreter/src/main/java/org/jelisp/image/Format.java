package org.jelisp.image;

/**
 * The layout of an image. It is private to one build, and so has no version.
 *
 * <p>Objects come first, each a tag and its parts. The end of the image holds the offsets and sizes
 * of four tables of 32-bit numbers: symbols (name, flags, three cells, hash code), a hash index of
 * the symbols, objects with several references, and forms (the symbol defined, if any, negated
 * unless it gets a lambda, and the form).
 */
final class Format {
  static final String PRELOADED = "preloaded";

  static final int SYMBOL = 0;
  static final int LIST = 1;
  static final int SHARED = 2;
  static final int INTEGER = 3;
  static final int STRING = 4;
  static final int FLOAT = 5;
  static final int BIGNUM = 6;
  static final int CLOSURE = 7;
  static final int UNINTERNED = 8;
  static final int VECTOR = 9;
  static final int RECORD = 10;
  static final int HASH_TABLE = 11;
  static final int CHAR_TABLE = 12;
  static final int BOOL_VECTOR = 13;
  static final int SUBR = 14;

  static final int SYMBOL_TABLE = 0;
  static final int HASH_INDEX = 1;
  static final int SHARED_TABLE = 2;
  static final int FORM_TABLE = 3;
  static final int TABLE_COUNT = 4;

  static final int NAME = 0;
  static final int FLAGS = 1;
  static final int VALUE = 2;
  static final int FUNCTION = 3;
  static final int PLIST = 4;
  static final int HASH = 5;
  static final int SYMBOL_FIELDS = 6;

  /** Among a symbol's flags: its value is a form that computes the value. */
  static final int COMPUTED_VALUE = 1 << 30;

  private Format() {}

  static String resourceName(String name) {
    return "org/jelisp/image/" + name + ".image";
  }
}
