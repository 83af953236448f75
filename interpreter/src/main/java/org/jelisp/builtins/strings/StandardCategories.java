package org.jelisp.builtins.strings;

import org.jelisp.regex.Scripts;

/** The categories of the standard category table, derived from Unicode's scripts and types. */
final class StandardCategories {
  /** No character above this has a category. */
  static final int LAST_CATEGORIZED = 0x3FFFF;

  /** The letters of the categories, each with what it stands for. */
  static final String DESCRIPTIONS =
      """
      . Takes up a place of its own
      ^ Combines with the character before
      | A line may break here
      L Written from left to right
      R Written from right to left
      a Printable ASCII
      r Japanese roman
      l Latin script
      g Greek script
      G Basic Greek letter
      y Cyrillic script
      Y Basic Cyrillic letter
      b Arabic script
      w Hebrew script
      t Thai script
      o Lao script
      q Tibetan script
      e Ethiopic script
      i Indian scripts
      c Used in Chinese
      j Used in Japanese
      h Used in Korean
      C Han ideograph
      H Hiragana
      K Full-width katakana
      k Half-width katakana
      N Hangul
      """;

  private StandardCategories() {}

  /** Returns the letters of the categories of {@code c}. */
  static String of(int c) {
    if (c < ' ' || c > LAST_CATEGORIZED || !Character.isDefined(c)) {
      return "";
    }
    return byType(c) + byDirection(c) + (c < 0x80 ? ofAscii(c) : byScript(c));
  }

  private static String byType(int c) {
    return switch (Character.getType(c)) {
      case Character.NON_SPACING_MARK, Character.ENCLOSING_MARK -> "^";
      case Character.CONTROL, Character.FORMAT, Character.SURROGATE -> "";
      default -> ".";
    };
  }

  private static String byDirection(int c) {
    return switch (Character.getDirectionality(c)) {
      case Character.DIRECTIONALITY_LEFT_TO_RIGHT -> "L";
      case Character.DIRECTIONALITY_RIGHT_TO_LEFT, Character.DIRECTIONALITY_RIGHT_TO_LEFT_ARABIC ->
          "R";
      default -> "";
    };
  }

  private static String ofAscii(int c) {
    return " \\~\177".indexOf(c) >= 0 ? "al" : "alr";
  }

  private static String byScript(int c) {
    return switch (Scripts.scriptOf(c)) {
      case LATIN -> c >= 0xA0 ? "l" : "";
      case GREEK -> c >= 'Α' && c <= 'ω' ? "gGchj" : "g";
      case CYRILLIC -> c >= 'А' && c <= 'я' ? "yYchj" : "y";
      case ARABIC -> "b";
      case HEBREW -> "w";
      case THAI -> "t";
      case LAO -> "o";
      case TIBETAN -> "q";
      case ETHIOPIC -> "e";
      case DEVANAGARI, BENGALI, GURMUKHI, GUJARATI, ORIYA, TAMIL, TELUGU, KANNADA, MALAYALAM -> "i";
      case HAN -> "Cchj|";
      case HIRAGANA -> "Hchj|";
      case KATAKANA -> c >= 0xFF00 ? "jk|" : "Kchj|";
      case HANGUL -> "Nh";
      default -> isWidePunctuation(c) ? "chj|" : "";
    };
  }

  private static boolean isWidePunctuation(int c) {
    return (c >= 0x3000 && c <= 0x30FF) || (c >= 0xFF01 && c <= 0xFF5E);
  }
}
