package org.jelisp.syntax;

import java.util.Objects;
import org.jelisp.data.BoolVector;
import org.jelisp.data.LispString;
import org.jelisp.data.Opaque;
import org.jelisp.data.Symbol;
import org.jelisp.data.buffers.Buffer;
import org.jelisp.data.text.Chars;
import org.jelisp.data.text.LispStringBuilder;

/** Prints the values that hold no others. Of a string it prints only the text. */
final class AtomPrinter {
  private static final String ESCAPED_IN_SYMBOL = "\"';()[]#`,\\?.\u00a0";
  private static final String ESCAPED_IN_CHARACTER = "\"';()[]{}\\";
  private static final String CONTROL_CHARACTERS = " \b\t\n\f\r";
  private static final String CONTROL_LETTERS = "sbtnfr";
  private static final int DELETE = 0x7F;

  private final LispStringBuilder out;
  private final PrintSettings settings;
  private final boolean readably;

  AtomPrinter(LispStringBuilder out, PrintSettings settings, boolean readably) {
    this.out = out;
    this.settings = settings;
    this.readably = readably;
  }

  void print(Object value) {
    if (value instanceof Symbol symbol) {
      symbol(symbol);
    } else if (value instanceof LispString string) {
      string(string);
    } else if (value instanceof Double number) {
      out.append(FloatText.readable(number, settings.floatFormat));
    } else if (value instanceof BoolVector vector) {
      boolVector(vector);
    } else if (!readably && value instanceof Buffer buffer && buffer.name() != null) {
      out.append(buffer.name());
    } else if (value instanceof Opaque opaque) {
      out.append("#<" + opaque.describe() + ">");
    } else if (settings.integersAsCharacters && value instanceof Long code && isLegible(code)) {
      character(code.intValue());
    } else {
      out.append(value.toString());
    }
  }

  private void symbol(Symbol symbol) {
    String name = symbol.name();
    if (settings.gensym && !symbol.isInterned()) {
      out.append("#:");
    } else if (name.isEmpty()) {
      out.append("##");
    }
    boolean looksLikeNumber =
        !name.isEmpty() && name.charAt(0) <= '9' && NumberSyntax.isNumber(name);
    if (!looksLikeNumber && isPlain(name)) {
      out.appendAscii(name, 0, name.length());
      return;
    }
    LispString text = LispString.of(name);
    for (int i = 0; i < text.length(); i++) {
      int character = text.charAt(i);
      boolean special = character <= ' ' || ESCAPED_IN_SYMBOL.indexOf(character) >= 0;
      if (readably && (special || (i == 0 && looksLikeNumber))) {
        out.append('\\');
      }
      out.append(character);
    }
  }

  private static boolean isPlain(String name) {
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      boolean usual = (c >= 'a' && c <= 'z') || c == '-';
      if (!usual && (c <= ' ' || c >= DELETE || ESCAPED_IN_SYMBOL.indexOf(c) >= 0)) {
        return false;
      }
    }
    return true;
  }

  private void string(LispString string) {
    if (readably) {
      quotedString(string);
      return;
    }
    for (int i = 0; i < string.length(); i++) {
      int character = string.multibyteCharAt(i);
      if (settings.escapeNonAscii && Chars.isRawByte(character)) {
        octal(character & 0xFF, true);
      } else {
        out.append(character);
      }
    }
  }

  private void quotedString(LispString string) {
    out.append('"');
    for (int i = appendPlainStart(string); i < string.length(); i++) {
      int character = string.multibyteCharAt(i);
      int following = i + 1 < string.length() ? string.charAt(i + 1) : Input.END;
      if (character <= DELETE) {
        ascii(character, following);
      } else if (Chars.isRawByte(character) && (string.isMultibyte() || settings.escapeNonAscii)) {
        octal(character & 0xFF, true);
      } else if (string.isMultibyte() && settings.escapeMultibyte) {
        String digits = Integer.toHexString(character);
        out.append("\\x" + "0".repeat(Math.max(0, 4 - digits.length())) + digits);
        out.append(NumberSyntax.digit(following, 16) >= 0 ? "\\ " : "");
      } else {
        out.append(character);
      }
    }
    out.append('"');
  }

  /** Copies the characters at the start that need no escape, and returns how many they are. */
  private int appendPlainStart(LispString string) {
    String text = Objects.requireNonNullElse(string.compact(), "");
    int end = 0;
    while (end < text.length()) {
      char c = text.charAt(end);
      if (c < ' ' || c >= DELETE || c == '"' || c == '\\') {
        break;
      }
      end++;
    }
    out.appendAscii(text, 0, end);
    return end;
  }

  private void ascii(int character, int following) {
    if (settings.escapeNewlines && (character == '\n' || character == '\f')) {
      out.append(character == '\n' ? "\\n" : "\\f");
    } else if (settings.escapeControlCharacters && (character < ' ' || character == DELETE)) {
      octal(character, NumberSyntax.digit(following, 8) >= 0);
    } else {
      if (character == '"' || character == '\\') {
        out.append('\\');
      }
      out.append(character);
    }
  }

  private void octal(int value, boolean allDigits) {
    String digits = Integer.toOctalString(value);
    out.append("\\" + "0".repeat(allDigits ? 3 - digits.length() : 0) + digits);
  }

  private void boolVector(BoolVector vector) {
    byte[] bytes = vector.bits.toByteArray();
    int size = Math.floorDiv(vector.length() - 1, Byte.SIZE) + 1;
    out.append("#&" + vector.length() + "\"");
    for (int i = 0; i < Math.min(size, settings.length); i++) {
      int value = byteAt(bytes, i);
      if (value > DELETE) {
        octal(value, true);
      } else {
        ascii(value, byteAt(bytes, i + 1));
      }
    }
    out.append(size > settings.length ? " ...\"" : "\"");
  }

  private static int byteAt(byte[] bytes, int index) {
    return index < bytes.length ? bytes[index] & 0xFF : 0;
  }

  /** Tells whether a character can be told at a glance when it stands alone. */
  private static boolean isLegible(long code) {
    if (code < 0 || code > Character.MAX_CODE_POINT) {
      return false;
    }
    return switch (Character.getType((int) code)) {
      case Character.CONTROL, Character.SPACE_SEPARATOR ->
          CONTROL_CHARACTERS.indexOf((int) code) >= 0;
      case Character.NON_SPACING_MARK,
          Character.COMBINING_SPACING_MARK,
          Character.ENCLOSING_MARK,
          Character.LINE_SEPARATOR,
          Character.PARAGRAPH_SEPARATOR,
          Character.FORMAT,
          Character.SURROGATE,
          Character.UNASSIGNED ->
          false;
      default -> true;
    };
  }

  private void character(int code) {
    int control = CONTROL_CHARACTERS.indexOf(code);
    boolean escaped = control >= 0 || (readably && ESCAPED_IN_CHARACTER.indexOf(code) >= 0);
    out.append(escaped ? "?\\" : "?");
    out.append(control >= 0 ? CONTROL_LETTERS.charAt(control) : code);
  }
}
