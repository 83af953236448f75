package org.jelisp.syntax;

import org.jelisp.data.LispString;
import org.jelisp.data.Symbol;
import org.jelisp.data.text.Chars;
import org.jelisp.data.text.LispStringBuilder;

/** Decodes the tokens of symbols, strings, characters and integers with a radix. */
final class Literals {
  private static final String ENDS_CHARACTER = "\"';()[]#?`,.";

  private final Input input;

  Literals(Input input) {
    this.input = input;
  }

  /** Returns the name of a symbol, without its backslashes. */
  String name(int start, int end) {
    String text = input.substring(start, end);
    if (text.indexOf('\\') < 0) {
      return text;
    }
    StringBuilder name = new StringBuilder();
    boolean escaped = false;
    for (int i = 0; i < text.length(); i++) {
      escaped = !escaped && text.charAt(i) == '\\';
      if (!escaped) {
        name.append(text.charAt(i));
      }
    }
    if (escaped) {
      throw SyntaxError.incomplete(Symbol.NIL, start);
    }
    return name.toString();
  }

  /** Returns the string whose text, without the quotes, lies in a range. */
  LispString string(int start, int end) {
    if (input instanceof Input.OfString) {
      String text = input.substring(start, end);
      if (text.indexOf('\\') < 0 && isPlain(text)) {
        return LispString.of(text);
      }
    }
    LispStringBuilder string = new LispStringBuilder();
    Escapes escapes = new Escapes(input, start);
    while (escapes.offset() < end) {
      int character = escapes.nextInString();
      if (character != Escapes.NOTHING) {
        string.append(character);
      }
    }
    return string.build();
  }

  /** Raw bytes, which are surrogates here, alone do not make a string multibyte. */
  private static boolean isPlain(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (Character.isSurrogate(text.charAt(i))) {
        return false;
      }
    }
    return true;
  }

  /** Returns the character whose text, without the question mark, lies in a range. */
  Long character(int start, int end) {
    Escapes escapes = new Escapes(input, start);
    int character = escapes.next();
    int following = input.charAt(end);
    boolean isBareBlank = input.charAt(start) == ' ' || input.charAt(start) == '\t';
    boolean delimited = following <= ' ' || ENDS_CHARACTER.indexOf(following) >= 0 || isBareBlank;
    if (escapes.offset() != end || !delimited) {
      throw SyntaxError.invalid("?", start - 1);
    }
    int base = character & Chars.MAX;
    return (long)
        (character != Escapes.NOTHING && Chars.isRawByte(base)
            ? character - base + (base & 0xFF)
            : character);
  }

  /** Returns an integer such as #xFF or #24r1k. */
  Object radixInteger(int start, int end) {
    String text = input.substring(start + 1, end);
    int letter = 0;
    while (Character.isDigit(text.charAt(letter))) {
      letter++;
    }
    Object radix =
        switch (Character.toLowerCase(text.charAt(letter))) {
          case 'b' -> 2L;
          case 'o' -> 8L;
          case 'x' -> 16L;
          default -> NumberSyntax.parseDecimal(text.substring(0, letter));
        };
    Object value =
        radix instanceof Long small && small >= 2 && small <= 36
            ? NumberSyntax.parseInteger(text.substring(letter + 1), small.intValue())
            : null;
    if (value == null) {
      throw SyntaxError.invalid("integer, radix " + radix, start);
    }
    return value;
  }
}
