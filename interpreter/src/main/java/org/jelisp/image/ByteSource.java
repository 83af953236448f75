package org.jelisp.image;

import java.nio.charset.StandardCharsets;
import org.jelisp.data.LispString;

/** Reads what a {@link ByteSink} wrote. */
final class ByteSource {
  private final byte[] bytes;
  private int offset;

  ByteSource(byte[] bytes, int offset) {
    this.bytes = bytes;
    this.offset = offset;
  }

  static int fixed(byte[] bytes, int at) {
    return bytes[at] << 24
        | (bytes[at + 1] & 0xFF) << 16
        | (bytes[at + 2] & 0xFF) << 8
        | (bytes[at + 3] & 0xFF);
  }

  long longNumber() {
    long value = 0;
    for (int shift = 0; ; shift += 7) {
      byte part = bytes[offset++];
      value |= (part & 0x7FL) << shift;
      if (part >= 0) {
        return value;
      }
    }
  }

  int number() {
    return bytes[offset] >= 0 ? bytes[offset++] : (int) longNumber();
  }

  LispString text() {
    int header = number();
    int length = header >> 2;
    boolean multibyte = (header & 1) != 0;
    if ((header & 2) != 0) {
      offset += length;
      return LispString.ofCompact(
          new String(bytes, offset - length, length, StandardCharsets.ISO_8859_1), multibyte);
    }
    int[] codes = new int[length];
    for (int i = 0; i < length; i++) {
      codes[i] = number();
    }
    return LispString.ofChars(codes, 0, length, multibyte);
  }

  String javaText() {
    boolean ascii = (bytes[offset] & 3) == 2;
    LispString text = text();
    String compact = text.compact();
    // Names are nearly always plain, and start-up reads many.
    return ascii && compact != null ? compact : text.toString();
  }
}
