package org.jelisp.data;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jelisp.data.errors.Heap;
import org.jelisp.data.errors.Signals;
import org.jelisp.data.text.Chars;
import org.jelisp.data.text.Text;
import org.jelisp.data.text.TextProperties;
import org.jspecify.annotations.Nullable;

/**
 * A mutable string of Emacs characters, with text properties. A unibyte string holds 0 to 255.
 *
 * <p>It wraps a Java string while each character is one {@code char}, and is an array otherwise.
 */
public final class LispString implements Text {
  private String compact;
  private int @Nullable [] wide;
  private boolean multibyte;
  private @Nullable TextProperties properties;

  /** Spares {@link #isAscii} its scan. False means that it is not known. */
  public boolean knownAscii;

  private LispString(String compact, int @Nullable [] wide, boolean multibyte) {
    this.compact = compact;
    this.wide = wide;
    this.multibyte = multibyte;
  }

  /** Converts a Java string; the result is multibyte unless it is all ASCII. */
  public static LispString of(String text) {
    boolean ascii = true;
    for (int i = 0; i < text.length(); i++) {
      char unit = text.charAt(i);
      if (Character.isSurrogate(unit)) {
        return ofCodePoints(text);
      }
      ascii &= unit < 0x80;
    }
    return ascii ? ofAscii(text) : ofCompact(text, true);
  }

  /** Wraps text that the caller knows to be all ASCII. */
  public static LispString ofAscii(String text) {
    LispString string = ofCompact(text, false);
    string.knownAscii = true;
    return string;
  }

  private static LispString ofCodePoints(String text) {
    int[] codes = new int[text.codePointCount(0, text.length())];
    for (int i = 0, at = 0; i < codes.length; i++) {
      int codePoint = text.codePointAt(at);
      codes[i] = Chars.fromCodePoint(codePoint);
      at += Character.charCount(codePoint);
    }
    return new LispString("", codes, true);
  }

  /** Wraps text in which each {@code char} is one character. */
  public static LispString ofCompact(String text, boolean multibyte) {
    return new LispString(text, null, multibyte);
  }

  public static LispString ofBytes(byte[] bytes) {
    return ofCompact(new String(bytes, StandardCharsets.ISO_8859_1), false);
  }

  /** Copies the characters from {@code start} up to {@code end}. */
  public static LispString ofChars(int[] codes, int start, int end, boolean multibyte) {
    for (int i = start; i < end; i++) {
      if (!isCompact(codes[i])) {
        return new LispString("", Arrays.copyOfRange(codes, start, end), multibyte);
      }
    }
    return ofCompact(new String(codes, start, end - start), multibyte);
  }

  /** Wraps an array, which the caller gives up. */
  public static LispString ofWide(int[] codes) {
    return new LispString("", codes, true);
  }

  /** Returns a character repeated, or signals if the heap could not hold that. */
  public static LispString repeated(int character, long count, boolean multibyte) {
    if (isCompact(character)) {
      int length = Heap.fitting(count, character <= 0xFF ? Byte.BYTES : Character.BYTES);
      String text = String.valueOf((char) character).repeat(length);
      return ofCompact(text, multibyte || character >= 0x80);
    }
    int[] codes = new int[Heap.fitting(count, Heap.SLOT_BYTES)];
    Arrays.fill(codes, character);
    return ofWide(codes);
  }

  /** Tells whether a character is one {@code char}. */
  public static boolean isCompact(int character) {
    return character <= 0xFFFF && !Character.isSurrogate((char) character);
  }

  public static LispString from(Object value) {
    if (value instanceof LispString string) {
      return string;
    }
    throw Signals.wrongType("stringp", value);
  }

  @Override
  public int length() {
    return wide == null ? compact.length() : wide.length;
  }

  @Override
  public int charAt(int index) {
    return wide == null ? compact.charAt(index) : wide[index];
  }

  /** Returns a character as multibyte text would hold it. */
  public int multibyteCharAt(int index) {
    return multibyte ? charAt(index) : Chars.fromByte(charAt(index));
  }

  public void setCharAt(int index, int character) {
    int[] codes = wide == null ? toChars() : wide;
    codes[index] = character;
    wide = codes;
    compact = "";
    multibyte |= character > 0xFF;
    knownAscii &= character < 0x80;
  }

  /** Gives this string the characters of another. */
  public void replaceText(LispString source) {
    compact = source.compact;
    wide = source.wide == null ? null : source.wide.clone();
    multibyte = source.multibyte;
    knownAscii = source.knownAscii;
  }

  public int[] toChars() {
    int[] codes = new int[length()];
    for (int i = 0; i < codes.length; i++) {
      codes[i] = charAt(i);
    }
    return codes;
  }

  /** Returns the Java string that holds one character per {@code char}, if there is one. */
  public @Nullable String compact() {
    return wide == null ? compact : null;
  }

  public boolean isMultibyte() {
    return multibyte;
  }

  public boolean isAscii() {
    for (int i = 0; !knownAscii && i < length(); i++) {
      if (charAt(i) >= 0x80) {
        return false;
      }
    }
    knownAscii = true;
    return true;
  }

  public @Nullable TextProperties properties() {
    return properties;
  }

  public void setProperties(@Nullable TextProperties properties) {
    this.properties = properties;
  }

  public LispString substringNoProperties(int start, int end) {
    LispString part =
        wide == null
            ? ofCompact(compact.substring(start, end), multibyte)
            : ofChars(wide, start, end, multibyte);
    part.knownAscii = knownAscii;
    return part;
  }

  public LispString substring(int start, int end) {
    LispString part = substringNoProperties(start, end);
    part.properties = properties == null ? null : properties.slice(start, end);
    return part;
  }

  public boolean sameText(LispString other) {
    boolean same =
        wide == null && other.wide == null ? compact.equals(other.compact) : sameChars(other);
    return same && (multibyte == other.multibyte || isAscii());
  }

  private boolean sameChars(LispString other) {
    if (length() != other.length()) {
      return false;
    }
    for (int i = 0; i < length(); i++) {
      if (charAt(i) != other.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  public int textHash() {
    if (wide == null) {
      return compact.hashCode();
    }
    int hash = 0;
    for (int character : wide) {
      hash = 31 * hash + character;
    }
    return hash;
  }

  /** Returns the text as a Java string, with raw bytes escaped as {@link Chars} describes. */
  @Override
  public String toString() {
    if (wide == null && (multibyte || isAscii())) {
      return compact;
    }
    StringBuilder text = new StringBuilder(length());
    for (int i = 0; i < length(); i++) {
      text.appendCodePoint(Chars.toCodePoint(multibyteCharAt(i)));
    }
    return text.toString();
  }
}
