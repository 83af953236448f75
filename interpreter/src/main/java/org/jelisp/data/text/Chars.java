package org.jelisp.data.text;

/** Emacs's characters: Unicode, then further codes that end with the 128 raw bytes. */
public final class Chars {
  public static final int MAX = 0x3FFFFF;
  private static final int RAW_BYTE_BASE = 0x3FFF00;

  /** In a Java string, a raw byte is the lone low surrogate this far above it. */
  private static final int ESCAPE_BASE = 0xDC00;

  private Chars() {}

  public static boolean isCharacter(Object value) {
    return value instanceof Long code && code >= 0 && code <= MAX;
  }

  public static boolean isRawByte(int character) {
    return character >= RAW_BYTE_BASE + 0x80;
  }

  /** Returns the character that stands for a byte of a unibyte string in multibyte text. */
  public static int fromByte(int value) {
    return value < 0x80 ? value : RAW_BYTE_BASE + value;
  }

  /** Returns the character that a code point of a Java string stands for. */
  public static int fromCodePoint(int codePoint) {
    boolean escaped = codePoint >= ESCAPE_BASE + 0x80 && codePoint <= ESCAPE_BASE + 0xFF;
    return escaped ? fromByte(codePoint - ESCAPE_BASE) : codePoint;
  }

  /** Returns the code point that stands for a character in a Java string. */
  public static int toCodePoint(int character) {
    if (character <= Character.MAX_CODE_POINT) {
      return character;
    }
    return isRawByte(character) ? ESCAPE_BASE + (character & 0xFF) : 0xFFFD;
  }
}
