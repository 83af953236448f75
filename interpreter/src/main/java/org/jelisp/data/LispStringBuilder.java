package org.jelisp.data;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Joins characters and strings, with their text properties, into a new string. */
public final class LispStringBuilder {
  private int[] codes = new int[32];
  private int length;
  private boolean multibyte;
  private @Nullable TextProperties properties;

  public int length() {
    return length;
  }

  public void append(int character) {
    if (length == codes.length) {
      codes = Arrays.copyOf(codes, length * 2);
    }
    codes[length++] = character;
    multibyte |= character >= 0x80 && !Chars.isRawByte(character);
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
      properties.copy(source, start, end, length);
    }
    multibyte |= string.isMultibyte();
    for (int i = start; i < end; i++) {
      append(string.multibyteCharAt(i));
    }
  }

  public LispString build() {
    int[] result = codes;
    if (!multibyte) {
      result = Arrays.copyOf(codes, length);
      for (int i = 0; i < length; i++) {
        result[i] &= 0xFF;
      }
    }
    LispString string = LispString.ofChars(result, 0, length, multibyte);
    string.setProperties(properties);
    return string;
  }
}
