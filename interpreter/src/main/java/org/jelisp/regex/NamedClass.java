package org.jelisp.regex;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A class such as {@code [:alpha:]} inside brackets. */
public enum NamedClass {
  ALNUM,
  ALPHA,
  ASCII,
  BLANK,
  CNTRL,
  DIGIT,
  GRAPH,
  LOWER,
  MULTIBYTE,
  NONASCII,
  PRINT,
  PUNCT,
  SPACE,
  UNIBYTE,
  UPPER,
  WORD,
  XDIGIT;

  private static final int LETTERS_AND_MARKS =
      1 << Character.UPPERCASE_LETTER
          | 1 << Character.LOWERCASE_LETTER
          | 1 << Character.TITLECASE_LETTER
          | 1 << Character.MODIFIER_LETTER
          | 1 << Character.OTHER_LETTER
          | 1 << Character.NON_SPACING_MARK
          | 1 << Character.COMBINING_SPACING_MARK
          | 1 << Character.ENCLOSING_MARK
          | 1 << Character.LETTER_NUMBER;
  private static final int UNPRINTABLE =
      1 << Character.CONTROL | 1 << Character.SURROGATE | 1 << Character.UNASSIGNED;
  private static final int SEPARATORS =
      1 << Character.SPACE_SEPARATOR
          | 1 << Character.LINE_SEPARATOR
          | 1 << Character.PARAGRAPH_SEPARATOR;

  public static @Nullable NamedClass named(String name) {
    for (NamedClass candidate : values()) {
      if (candidate.name().toLowerCase(Locale.ROOT).equals(name)) {
        return candidate;
      }
    }
    return null;
  }

  /** Whether the syntax table decides if {@code c} is a member. */
  boolean usesSyntax(int c) {
    return this == SPACE || this == WORD || (this == PUNCT && c >= 128);
  }

  /** Tests {@code c}; {@code syntax} is its syntax class where {@link #usesSyntax} asks for it. */
  public boolean contains(int c, int syntax, CaseMap cases, boolean folding) {
    return switch (this) {
      case ALNUM -> hasType(c, LETTERS_AND_MARKS | 1 << Character.DECIMAL_DIGIT_NUMBER);
      case ALPHA -> hasType(c, LETTERS_AND_MARKS);
      case ASCII, UNIBYTE -> c < 128;
      case MULTIBYTE, NONASCII -> c >= 128;
      case BLANK -> c == '\t' || hasType(c, 1 << Character.SPACE_SEPARATOR);
      case CNTRL -> c < ' ';
      case DIGIT -> c >= '0' && c <= '9';
      case XDIGIT -> c < 128 && Character.digit(c, 16) >= 0;
      case GRAPH -> !hasType(c, UNPRINTABLE | SEPARATORS);
      case PRINT -> !hasType(c, UNPRINTABLE);
      case LOWER -> cases.downcase(c) == c ? cases.upcase(c) != c : folding;
      case UPPER -> cases.downcase(c) != c || (folding && cases.upcase(c) != c);
      case PUNCT ->
          c < 128
              ? c > ' ' && c < 127 && !Character.isLetterOrDigit(c)
              : syntax != SyntaxClass.WORD;
      case SPACE -> syntax == SyntaxClass.WHITESPACE;
      case WORD -> syntax == SyntaxClass.WORD;
    };
  }

  private static boolean hasType(int c, int types) {
    return (types >> Character.getType(c) & 1) != 0;
  }
}
