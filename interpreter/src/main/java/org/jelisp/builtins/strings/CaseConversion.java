package org.jelisp.builtins.strings;

import java.util.Locale;
import org.jelisp.data.LispString;
import org.jelisp.data.errors.Signals;
import org.jelisp.data.text.Chars;
import org.jelisp.data.text.LispStringBuilder;
import org.jelisp.data.text.TextProperties;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.Primitive;
import org.jelisp.regex.CaseMap;
import org.jspecify.annotations.Nullable;

/** Primitives that change the case of characters and strings. */
public final class CaseConversion {
  /** What to do with the first letter of each word, and with the others. */
  public enum Style {
    UPPER,
    LOWER,
    CAPITALIZED,
    INITIALS
  }

  private final CaseTables caseTables;
  private final CharSyntax syntax;

  public CaseConversion(Interpreter lisp) {
    caseTables = lisp.part(CaseTables.class);
    syntax = lisp.part(CharSyntax.class);
  }

  /** Return the character or string OBJ in upper case. */
  @Primitive("upcase")
  Object upcase(Object obj) {
    return convertEither(obj, Style.UPPER);
  }

  /** Return the character or string OBJ in lower case. */
  @Primitive("downcase")
  Object downcase(Object obj) {
    return convertEither(obj, Style.LOWER);
  }

  /** Return the character or string OBJ with each word in lower case but for its initial. */
  @Primitive("capitalize")
  Object capitalize(Object obj) {
    return convertEither(obj, Style.CAPITALIZED);
  }

  /** Return the character or string OBJ with a capital at the start of each word. */
  @Primitive("upcase-initials")
  Object upcaseInitials(Object obj) {
    return convertEither(obj, Style.INITIALS);
  }

  private Object convertEither(Object value, Style style) {
    if (value instanceof LispString string) {
      return convert(string, style);
    } else if (!(value instanceof Long code) || code < 0) {
      throw Signals.wrongType("char-or-string-p", value);
    } else if (code >= 2L * Characters.META) {
      return code;
    } else {
      int c = (int) (code & Chars.MAX);
      return code - c + convertSimply(c, style, caseTables.current());
    }
  }

  /** Converts a string. It keeps its text properties unless its length changes. */
  public LispString convert(LispString string, Style style) {
    LispString result = convertText(string, style);
    TextProperties properties = string.properties();
    if (properties != null && result.length() == string.length()) {
      result.setProperties(properties.slice(0, string.length()));
    }
    return result;
  }

  private LispString convertText(LispString string, Style style) {
    CaseMap cases = caseTables.current();
    boolean byWords = style == Style.CAPITALIZED || style == Style.INITIALS;
    if (!byWords && cases instanceof UnicodeCase && string.isAscii()) {
      String ascii = string.toString();
      return LispString.ofCompact(
          style == Style.UPPER ? ascii.toUpperCase(Locale.ROOT) : ascii.toLowerCase(Locale.ROOT),
          string.isMultibyte());
    }
    LispStringBuilder text = new LispStringBuilder();
    if (string.isMultibyte()) {
      text.makeMultibyte();
    }
    for (int i = 0; i < string.length(); i++) {
      int c = string.multibyteCharAt(i);
      boolean withinWord = byWords && isWordAt(string, i - 1);
      Style step = withinWord ? Style.LOWER : style;
      if (withinWord && style == Style.INITIALS) {
        text.append(c);
      } else if (c < 0x80) {
        text.append(convertSimply(c, step, cases));
      } else if (c == 'Σ' && step == Style.LOWER && endsLongerWord(string, i)) {
        text.append('ς');
      } else {
        appendFully(text, c, step, cases);
      }
    }
    return text.build();
  }

  private boolean endsLongerWord(LispString string, int index) {
    return isWordAt(string, index - 1) && !isWordAt(string, index + 1);
  }

  private boolean isWordAt(LispString string, int index) {
    return index >= 0 && index < string.length() && syntax.isWord(string.multibyteCharAt(index));
  }

  private static void appendFully(LispStringBuilder text, int c, Style style, CaseMap cases) {
    String special = specialCasing(c, style);
    if (special == null) {
      text.append(convertSimply(c, style, cases));
    } else {
      text.append(special);
    }
  }

  private static int convertSimply(int c, Style style, CaseMap cases) {
    if (style == Style.LOWER) {
      return cases.downcase(c);
    }
    boolean hasTitleCase =
        style != Style.UPPER && c >= 0x80 && Character.toTitleCase(c) != Character.toUpperCase(c);
    return hasTitleCase ? Character.toTitleCase(c) : cases.upcase(c);
  }

  /** Returns the several characters that {@code c} turns into, as ß does into SS, or null. */
  static @Nullable String specialCasing(int c, Style style) {
    if (c > Character.MAX_VALUE || !Character.isLetter(c)) {
      return null;
    }
    String letter = Character.toString(c);
    String converted =
        style == Style.LOWER ? letter.toLowerCase(Locale.ROOT) : letter.toUpperCase(Locale.ROOT);
    if (converted.length() == 1) {
      return null;
    } else if (style == Style.UPPER || style == Style.LOWER) {
      return converted;
    } else if (Character.isTitleCase(Character.toTitleCase(c))) {
      return null;
    }
    int initialEnd = converted.charAt(0) == 'ʼ' ? 2 : 1;
    return converted.substring(0, initialEnd)
        + converted.substring(initialEnd).toLowerCase(Locale.ROOT);
  }
}
