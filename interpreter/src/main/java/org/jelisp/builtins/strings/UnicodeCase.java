package org.jelisp.builtins.strings;

import org.jelisp.regex.CaseMap;

/** The case mappings of the standard case table: Unicode's, kept from crossing into ASCII. */
public final class UnicodeCase implements CaseMap {
  public static final UnicodeCase INSTANCE = new UnicodeCase();

  /** No character above this has case. */
  static final int LAST_CASED = 0x1FFFF;

  private UnicodeCase() {}

  @Override
  public int upcase(int c) {
    if (c < 0x80) {
      return c >= 'a' && c <= 'z' ? c - ('a' - 'A') : c;
    }
    return c == 'ß' ? 'ẞ' : outsideAscii(c, Character.toUpperCase(c));
  }

  @Override
  public int downcase(int c) {
    if (c < 0x80) {
      return c >= 'A' && c <= 'Z' ? c + ('a' - 'A') : c;
    }
    return outsideAscii(c, Character.toLowerCase(c));
  }

  @Override
  public int fold(int c) {
    return downcase(c < 0x80 ? c : upcase(c));
  }

  private static int outsideAscii(int original, int mapped) {
    return mapped < 0x80 ? original : mapped;
  }
}
