package org.jelisp.builtins.diagnostics;

import java.util.Locale;
import org.jelisp.data.text.Chars;

/** Makes users' text safe to show on a terminal, where control characters would act. */
public final class TerminalText {
  private TerminalText() {}

  /**
   * Spells out controls as ^[ or \233, raw bytes as \351, and marks that reorder text by number.
   */
  public static String harmless(String text) {
    StringBuilder shown = new StringBuilder(text.length());
    text.codePoints().forEach(codePoint -> shown.append(spelling(codePoint)));
    return shown.toString();
  }

  /** Does as {@link #harmless}, but keeps line breaks and tabs. */
  public static String harmlessLines(String text) {
    StringBuilder shown = new StringBuilder(text.length());
    text.codePoints()
        .forEach(c -> shown.append(c == '\n' || c == '\t' ? Character.toString(c) : spelling(c)));
    return shown.toString();
  }

  /** Cuts text to at most {@code limit} characters, of which the last are then dots. */
  public static String shortened(String text, int limit) {
    return text.codePointCount(0, text.length()) <= limit
        ? text
        : text.substring(0, text.offsetByCodePoints(0, limit - 3)) + "...";
  }

  private static String spelling(int codePoint) {
    if (codePoint < ' ' || codePoint == 0x7F) {
      return "^" + (char) (codePoint ^ 0x40);
    } else if (Character.isISOControl(codePoint)
        || Chars.isRawByte(Chars.fromCodePoint(codePoint))) {
      return "\\" + Integer.toOctalString(codePoint & 0xFF);
    }
    boolean reorders =
        (codePoint >= 0x2028 && codePoint <= 0x202E)
            || (codePoint >= 0x2066 && codePoint <= 0x2069);
    return reorders
        ? "\\u" + Integer.toHexString(codePoint).toUpperCase(Locale.ROOT)
        : Character.toString(codePoint);
  }
}
