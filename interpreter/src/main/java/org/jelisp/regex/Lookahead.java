package org.jelisp.regex;

/**
 * What may come next if a part of a regexp is to match: a set of ASCII characters, and perhaps the
 * end of the text. Other characters are always admitted, so it can only rule a path out.
 */
final class Lookahead {
  /** Stands for the next character where there is none. */
  static final int END = -1;

  static final Lookahead NOTHING = new Lookahead(0, 0, false);
  static final Lookahead ANY_CHARACTER = new Lookahead(-1, -1, false);
  static final Lookahead ANYTHING = new Lookahead(-1, -1, true);

  private final long low;
  private final long high;
  private final boolean admitsEnd;

  private Lookahead(long low, long high, boolean admitsEnd) {
    this.low = low;
    this.high = high;
    this.admitsEnd = admitsEnd;
  }

  static Lookahead of(boolean[] ascii) {
    long low = 0;
    long high = 0;
    for (int c = 0; c < Long.SIZE; c++) {
      low |= ascii[c] ? 1L << c : 0;
      high |= ascii[c + Long.SIZE] ? 1L << c : 0;
    }
    return new Lookahead(low, high, false);
  }

  static Lookahead of(int c) {
    return c >= 128 ? NOTHING : new Lookahead(c < 64 ? 1L << c : 0, c < 64 ? 0 : 1L << c, false);
  }

  Lookahead or(Lookahead other) {
    return new Lookahead(low | other.low, high | other.high, admitsEnd || other.admitsEnd);
  }

  boolean admits(int c) {
    if (c == END) {
      return admitsEnd;
    }
    return c >= 128 || ((c < 64 ? low : high) >>> c & 1) != 0;
  }
}
