package org.jelisp.data.text;

import java.util.Arrays;
import org.jelisp.data.LispString;
import org.jspecify.annotations.Nullable;

/** Joins characters and strings, with their text properties, into a new string. */
public final class LispStringBuilder {
  /** The text while each character fits a {@code char}: bytes, until it turns multibyte. */
  private final StringBuilder compact = new StringBuilder(32);

  /** The text once some character does not; it is multibyte by then. */
  private int @Nullable [] wide;

  private int wideLength;
  private boolean multibyte;
  private boolean knownAscii = true;
  private @Nullable TextProperties properties;

  public int length() {
    return wide == null ? compact.length() : wideLength;
  }

  /** Appends a character. A raw byte leaves unibyte text unibyte. */
  public void append(int character) {
    if (character < 0x80 && wide == null) {
      compact.append((char) character);
    } else {
      appendOther(character);
      knownAscii &= character < 0x80;
    }
  }

  private void appendOther(int character) {
    if (!multibyte && Chars.isRawByte(character)) {
      compact.append((char) (character & 0xFF));
    } else {
      makeMultibyte();
      if (wide == null && LispString.isCompact(character)) {
        compact.append((char) character);
      } else {
        appendWide(character);
      }
    }
  }

  /** Appends a part of a text that the caller knows to be ASCII. */
  public void appendAscii(String text, int start, int end) {
    if (wide != null) {
      append(text.substring(start, end));
    } else {
      // Only a whole string is copied in one step.
      compact.append(text.substring(start, end));
    }
  }

  public void append(String text) {
    append(LispString.of(text));
  }

  public void append(LispString string) {
    append(string, 0, string.length());
  }

  public void append(LispString string, int start, int end) {
    TextProperties source = string.properties();
    if (source != null) {
      properties = properties == null ? new TextProperties() : properties;
      properties.copy(source, start, end, length());
    }
    if (string.isMultibyte()) {
      makeMultibyte();
    }
    String text = string.compact();
    knownAscii &= string.knownAscii;
    if (text == null || wide != null || (multibyte != string.isMultibyte() && !string.knownAscii)) {
      for (int i = start; i < end; i++) {
        append(string.multibyteCharAt(i));
      }
    } else if (end - start == text.length()) {
      compact.append(text);
    } else {
      compact.append(text, start, end);
    }
  }

  /** Makes the result multibyte, even if it is all ASCII and raw bytes. */
  public void makeMultibyte() {
    if (multibyte) {
      return;
    }
    multibyte = true;
    for (int i = 0; !knownAscii && i < compact.length(); i++) {
      if (compact.charAt(i) >= 0x80) {
        int[] codes = widen();
        for (int j = i; j < wideLength; j++) {
          codes[j] = Chars.fromByte(codes[j]);
        }
        return;
      }
    }
  }

  public LispString build() {
    LispString string =
        wide == null
            ? LispString.ofCompact(compact.toString(), multibyte)
            : LispString.ofChars(wide, 0, wideLength, true);
    string.knownAscii = knownAscii;
    string.setProperties(properties);
    return string;
  }

  private void appendWide(int character) {
    int[] codes = wide == null ? widen() : wide;
    if (wideLength == codes.length) {
      codes = Arrays.copyOf(codes, wideLength + (wideLength >> 1));
      wide = codes;
    }
    codes[wideLength++] = character;
  }

  private int[] widen() {
    wideLength = compact.length();
    int[] codes = new int[wideLength + 16];
    for (int i = 0; i < wideLength; i++) {
      codes[i] = compact.charAt(i);
    }
    wide = codes;
    return codes;
  }
}
