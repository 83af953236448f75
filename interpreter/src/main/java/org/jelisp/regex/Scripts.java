package org.jelisp.regex;

import java.lang.Character.UnicodeScript;

/** Where a change of script ends a word, although both characters are word constituents. */
public final class Scripts {
  private static final int END_OF_LATIN_BLOCKS = 0x370;
  private static final int PROLONGED_SOUND_MARK = 0x30FC;

  private Scripts() {}

  /** Whether a word ends between the word constituents {@code before} and {@code after}. */
  public static boolean separateWords(int before, int after) {
    if (before < END_OF_LATIN_BLOCKS && after < END_OF_LATIN_BLOCKS) {
      return false;
    }
    UnicodeScript left = scriptOf(before);
    UnicodeScript right = scriptOf(after);
    if (left == right || left == UnicodeScript.INHERITED || right == UnicodeScript.INHERITED) {
      return false;
    }
    // Japanese words go on from kanji into kana, and from katakana into hiragana.
    boolean intoKana = right == UnicodeScript.HIRAGANA || right == UnicodeScript.KATAKANA;
    return !(intoKana && (left == UnicodeScript.HAN || left == UnicodeScript.KATAKANA));
  }

  /** Returns the script of {@code c}, counting digits and signs with the letters around them. */
  public static UnicodeScript scriptOf(int c) {
    if (c > Character.MAX_CODE_POINT) {
      return UnicodeScript.UNKNOWN;
    } else if (c == PROLONGED_SOUND_MARK) {
      return UnicodeScript.KATAKANA;
    }
    UnicodeScript script = UnicodeScript.of(c);
    return c < END_OF_LATIN_BLOCKS && script == UnicodeScript.COMMON ? UnicodeScript.LATIN : script;
  }
}
