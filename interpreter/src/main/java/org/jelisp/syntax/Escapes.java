package org.jelisp.syntax;

import java.util.Locale;
import org.jelisp.data.Symbol;
import org.jelisp.data.text.Chars;

/** Decodes the characters of a string or character literal, with their backslash sequences. */
final class Escapes {
  /** The result of a sequence that stands for no character, such as an escaped line break. */
  static final int NOTHING = -1;

  private static final int ALT = 1 << 22;
  private static final int SUPER = 1 << 23;
  private static final int HYPER = 1 << 24;
  private static final int SHIFT = 1 << 25;
  private static final int CONTROL = 1 << 26;
  private static final int META = 1 << 27;
  private static final int MAX_WITH_MODIFIERS = META * 2 - 1;
  private static final int DELETE = 0x7F;

  private final Input input;
  private int offset;
  private int sequenceStart;

  Escapes(Input input, int offset) {
    this.input = input;
    this.offset = offset;
  }

  int offset() {
    return offset;
  }

  /** Returns the next character, with its modifier bits. */
  int next() {
    sequenceStart = offset;
    int modifiers = 0;
    int controls = 0;
    int character = take();
    while (character == '\\') {
      int letter = take();
      int modifier = modifier(letter);
      if (modifier == 0) {
        character = unmodified(letter);
        break;
      }
      controls += modifier == CONTROL ? 1 : 0;
      modifiers |= modifier & ~CONTROL;
      character = take();
    }
    for (int i = 0; i < controls; i++) {
      character = control(character);
    }
    return character | modifiers;
  }

  /** Returns the next character of a string, which has room for few modifiers. */
  int nextInString() {
    if (input.charAt(offset) != '\\') {
      return take();
    }
    int letter = input.charAt(offset + 1);
    if (letter == 's' || letter == ' ' || letter == '\n') {
      offset += 2;
      return letter == 's' ? ' ' : NOTHING;
    }
    int character = next();
    int base = character & Chars.MAX;
    int modifiers = character - base;
    if (modifiers == CONTROL && base == ' ') {
      return 0;
    }
    if ((modifiers & SHIFT) != 0 && base < DELETE && Character.isLetter(base)) {
      base = Character.toUpperCase(base);
      modifiers -= SHIFT;
    }
    if (modifiers == META && base <= DELETE) {
      return Chars.fromByte(base | 0x80);
    }
    if (modifiers != 0 || character == NOTHING) {
      throw SyntaxError.invalid("Invalid modifier in string", sequenceStart);
    }
    return base;
  }

  private int take() {
    int character = input.charAt(offset);
    if (character == Input.END) {
      throw SyntaxError.incomplete(Symbol.NIL, offset);
    }
    offset = input.after(offset);
    return character;
  }

  /** Returns the bit that {@code letter} names, and takes the hyphen after it; else 0. */
  private int modifier(int letter) {
    int bit =
        switch (letter) {
          case 'A' -> ALT;
          case 's' -> input.charAt(offset) == '-' ? SUPER : 0;
          case 'H' -> HYPER;
          case 'S' -> SHIFT;
          case 'C', '^' -> CONTROL;
          case 'M' -> META;
          default -> 0;
        };
    if (bit != 0 && letter != '^') {
      if (input.charAt(offset) != '-') {
        throw SyntaxError.plain("Invalid escape character syntax", sequenceStart);
      }
      offset++;
    }
    return bit;
  }

  private static int control(int character) {
    int base = character & Chars.MAX;
    if (base == '?') {
      return character - base + DELETE;
    }
    int ascii = base & DELETE;
    boolean hasControlCode = (ascii >= '@' && ascii <= '_') || (ascii >= 'a' && ascii <= 'z');
    return base <= 0xFF && hasControlCode ? character & ~0x60 : character | CONTROL;
  }

  private int unmodified(int letter) {
    return switch (letter) {
      case 'a' -> 7;
      case 'b' -> '\b';
      case 't' -> '\t';
      case 'n' -> '\n';
      case 'v' -> 11;
      case 'f' -> '\f';
      case 'r' -> '\r';
      case 'e' -> 27;
      case 's' -> ' ';
      case 'd' -> DELETE;
      case '\n' -> NOTHING;
      case 'x' -> hexadecimal();
      case 'u' -> unicode(4);
      case 'U' -> unicode(8);
      case 'N' -> named();
      default -> letter >= '0' && letter <= '7' ? octal(letter - '0') : letter;
    };
  }

  private int octal(int firstDigit) {
    int value = firstDigit;
    for (int count = 1; count < 3 && NumberSyntax.digit(input.charAt(offset), 8) >= 0; count++) {
      value = value * 8 + take() - '0';
    }
    return value <= 0xFF ? Chars.fromByte(value) : value;
  }

  private int hexadecimal() {
    int start = offset;
    long value = 0;
    while (NumberSyntax.digit(input.charAt(offset), 16) >= 0) {
      value = value * 16 + NumberSyntax.digit(take(), 16);
      if (value > MAX_WITH_MODIFIERS) {
        throw SyntaxError.plain(
            "Hex character out of range: \\x" + Long.toHexString(value) + "...", sequenceStart);
      }
    }
    return offset - start <= 2 ? Chars.fromByte((int) value) : (int) value;
  }

  private int unicode(int digits) {
    long value = 0;
    for (int i = 0; i < digits; i++) {
      if (input.charAt(offset) == Input.END) {
        throw SyntaxError.plain(
            "Malformed Unicode escape: " + input.substring(sequenceStart, offset), sequenceStart);
      }
      int character = take();
      if (NumberSyntax.digit(character, 16) < 0) {
        String shown = Character.toString(Chars.toCodePoint(character));
        throw SyntaxError.plain(
            "Non-hex character used for Unicode escape: " + shown + " (" + character + ")",
            sequenceStart);
      }
      value = value * 16 + NumberSyntax.digit(character, 16);
    }
    if (value > Character.MAX_CODE_POINT) {
      throw SyntaxError.plain("Non-Unicode character: 0x" + Long.toHexString(value), sequenceStart);
    }
    return (int) value;
  }

  private int named() {
    if (input.charAt(offset) != '{') {
      throw SyntaxError.invalid("Expected opening brace after \\N", sequenceStart);
    }
    int start = ++offset;
    for (int character = take(); character != '}'; character = take()) {
      if (character == 0 || character > DELETE) {
        throw SyntaxError.invalid(
            "Invalid character U+%04X in character name".formatted(character), sequenceStart);
      }
    }
    String name = input.substring(start, offset - 1).replaceAll("\\s+", " ");
    if (name.isEmpty()) {
      throw SyntaxError.invalid("Empty character name", sequenceStart);
    }
    try {
      int code =
          name.matches("U\\+\\p{XDigit}+")
              ? Integer.parseInt(name.substring(2), 16)
              : Character.codePointOf(name.toUpperCase(Locale.ROOT).replace("LAMBDA", "LAMDA"));
      if (Character.isValidCodePoint(code) && Character.getType(code) != Character.SURROGATE) {
        return code;
      }
    } catch (IllegalArgumentException unknownName) {
      throw noSuchName(name);
    }
    throw noSuchName(name);
  }

  private SyntaxError noSuchName(String name) {
    return SyntaxError.invalid("\\N{" + name + "}", sequenceStart);
  }
}
