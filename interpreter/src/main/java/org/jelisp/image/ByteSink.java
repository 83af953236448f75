package org.jelisp.image;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import org.jelisp.data.LispString;

/** Writes the numbers and texts of an image. */
final class ByteSink {
  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

  int size() {
    return bytes.size();
  }

  byte[] toByteArray() {
    return bytes.toByteArray();
  }

  void fixed(int value) {
    for (int shift = 24; shift >= 0; shift -= 8) {
      bytes.write(value >>> shift);
    }
  }

  /** Writes seven bits a byte, so that small numbers are short. */
  void number(long value) {
    long rest = value;
    for (; (rest & ~0x7FL) != 0; rest >>>= 7) {
      bytes.write((int) (rest | 0x80));
    }
    bytes.write((int) rest);
  }

  void text(LispString text) {
    boolean bytesSuffice = Arrays.stream(text.toChars()).allMatch(character -> character <= 0xFF);
    number(text.length() * 4L + (bytesSuffice ? 2 : 0) + (text.isMultibyte() ? 1 : 0));
    for (int character : text.toChars()) {
      if (bytesSuffice) {
        bytes.write(character);
      } else {
        number(character);
      }
    }
  }

  void text(String text) {
    text(LispString.of(text));
  }
}
