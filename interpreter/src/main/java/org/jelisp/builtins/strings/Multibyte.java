package org.jelisp.builtins.strings;

import java.io.ByteArrayOutputStream;
import org.jelisp.data.LispString;
import org.jelisp.data.errors.Signals;
import org.jelisp.data.text.Chars;
import org.jelisp.data.text.LispStringBuilder;
import org.jelisp.eval.Primitive;

/** Primitives that go between characters and bytes. */
public final class Multibyte {
  /** The first character that takes two, three, four and five bytes in Emacs's extended UTF-8. */
  private static final int[] FIRST_OF_WIDTH = {0x80, 0x800, 0x10000, 0x200000};

  private Multibyte() {}

  /** Return t if OBJECT is a string of characters rather than of bytes. */
  @Primitive("multibyte-string-p")
  static boolean isMultibyte(Object object) {
    return object instanceof LispString string && string.isMultibyte();
  }

  /** Return the number of bytes that STRING takes in Emacs's own encoding. */
  @Primitive("string-bytes")
  public static int byteCount(LispString string) {
    if (!string.isMultibyte()) {
      return string.length();
    }
    int count = 0;
    for (int i = 0; i < string.length(); i++) {
      count += width(string.charAt(i));
    }
    return count;
  }

  /** Returns the number of bytes that a character takes in multibyte text. */
  public static int width(int character) {
    int width = 1;
    while (width <= FIRST_OF_WIDTH.length && character >= FIRST_OF_WIDTH[width - 1]) {
      width++;
    }
    return Chars.isRawByte(character) ? 2 : width;
  }

  /** Return a unibyte string of the BYTES. */
  @Primitive("unibyte-string")
  static LispString unibyteString(Object... bytes) {
    byte[] values = new byte[bytes.length];
    for (int i = 0; i < values.length; i++) {
      if (!(bytes[i] instanceof Long value)) {
        throw Signals.wrongType("integerp", bytes[i]);
      } else if (value < 0 || value > 0xFF) {
        throw Signals.argsOutOfRange(value, 0, 0xFF);
      }
      values[i] = value.byteValue();
    }
    return LispString.ofBytes(values);
  }

  /** Return a unibyte string of the one byte VALUE. */
  @Primitive("byte-to-string")
  static LispString byteToString(long value) {
    if (value < 0 || value > 0xFF) {
      throw Signals.error("Invalid byte");
    }
    return LispString.ofBytes(new byte[] {(byte) value});
  }

  /** Return STRING as a multibyte string, in which bytes above 127 are raw-byte characters. */
  @Primitive("string-to-multibyte")
  static LispString toMultibyte(LispString string) {
    if (string.isMultibyte()) {
      return string;
    }
    LispStringBuilder text = new LispStringBuilder();
    text.makeMultibyte();
    text.append(string.substringNoProperties(0, string.length()));
    return text.build();
  }

  /** Return STRING as `string-to-multibyte' does, but leave an ASCII string alone. */
  @Primitive("string-make-multibyte")
  static LispString makeMultibyte(LispString string) {
    return string.isAscii() ? string : toMultibyte(string);
  }

  /** Return STRING, which must hold only ASCII and raw bytes, as a unibyte string. */
  @Primitive("string-to-unibyte")
  static LispString toUnibyte(LispString string) {
    for (int i = 0; i < string.length(); i++) {
      if (string.charAt(i) >= 0x80 && !Chars.isRawByte(string.multibyteCharAt(i))) {
        throw Signals.error("Can’t convert the " + i + "th character to unibyte");
      }
    }
    return makeUnibyte(string);
  }

  /** Return a unibyte string of the low eight bits of each character of STRING. */
  @Primitive("string-make-unibyte")
  static LispString makeUnibyte(LispString string) {
    if (!string.isMultibyte()) {
      return string;
    }
    byte[] bytes = new byte[string.length()];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = (byte) string.charAt(i);
    }
    return LispString.ofBytes(bytes);
  }

  /** Return a unibyte string of the bytes that STRING has in Emacs's own encoding. */
  @Primitive("string-as-unibyte")
  public static LispString asUnibyte(LispString string) {
    if (!string.isMultibyte()) {
      return string;
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    for (int character : string.toChars()) {
      if (character < 0x80 || Chars.isRawByte(character)) {
        bytes.write(character);
      } else {
        int following = width(character) - 1;
        bytes.write((0xFF80 >> following) | (character >> (6 * following)));
        while (following-- > 0) {
          bytes.write(0x80 | ((character >> (6 * following)) & 0x3F));
        }
      }
    }
    return LispString.ofBytes(bytes.toByteArray());
  }

  /** Return the characters that the bytes of STRING spell in Emacs's own encoding. */
  @Primitive("string-as-multibyte")
  public static LispString asMultibyte(LispString string) {
    if (string.isMultibyte()) {
      return string;
    }
    LispStringBuilder text = new LispStringBuilder();
    text.makeMultibyte();
    for (int i = 0; i < string.length(); ) {
      int character = decodeAt(string, i);
      text.append(character < 0 ? string.multibyteCharAt(i) : character);
      i += character < 0 ? 1 : width(character);
    }
    return text.build();
  }

  /** Returns the character of a well-formed sequence of several bytes, or -1. */
  private static int decodeAt(LispString bytes, int index) {
    int lead = bytes.charAt(index);
    int width = Integer.numberOfLeadingZeros(~(lead << 24));
    if (width < 2 || width > 5 || width > bytes.length() - index) {
      return -1;
    }
    int character = lead & (0x7F >> width);
    for (int i = index + 1; i < index + width; i++) {
      if ((bytes.charAt(i) & 0xC0) != 0x80) {
        return -1;
      }
      character = (character << 6) | (bytes.charAt(i) & 0x3F);
    }
    return character <= Chars.MAX && width(character) == width ? character : -1;
  }

  /** Return the character that stands for the byte CH in multibyte text. */
  @Primitive("unibyte-char-to-multibyte")
  static int charToMultibyte(int ch) {
    if (ch > 0xFF) {
      throw Signals.error("Not a unibyte character: " + ch);
    }
    return Chars.fromByte(ch);
  }

  /** Return the byte that the character CH stands for, or -1 if it stands for none. */
  @Primitive("multibyte-char-to-unibyte")
  static int charToUnibyte(int ch) {
    return ch <= 0xFF || Chars.isRawByte(ch) ? ch & 0xFF : -1;
  }
}
