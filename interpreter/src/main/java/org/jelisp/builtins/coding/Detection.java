package org.jelisp.builtins.coding;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Tells the encoding of bytes from the bytes themselves. */
public final class Detection {
  private static final int LONGEST_UTF_8 = 4;

  private Detection() {}

  /** Returns the encoding that a leading byte-order mark stands for, if there is one. */
  public static @Nullable Encoding bySignature(byte[] bytes) {
    if (startsWith(bytes, 0xEF, 0xBB, 0xBF)) {
      return Encoding.UTF_8_SIGNED;
    } else if (startsWith(bytes, 0xFF, 0xFE)) {
      return Encoding.UTF_16LE_SIGNED;
    }
    return startsWith(bytes, 0xFE, 0xFF) ? Encoding.UTF_16BE_SIGNED : null;
  }

  /**
   * Returns UTF-8 if any of the bytes form a character in it, Latin-1 if none do, null if ASCII.
   */
  public static @Nullable Encoding byContent(byte[] bytes) {
    if (isAscii(bytes)) {
      return null;
    }
    // Latin-1 text can form a UTF-8 sequence by chance, so the first non-ASCII byte decides.
    int first = 0;
    while (bytes[first] >= 0) {
      first++;
    }
    int end = Math.min(bytes.length, first + LONGEST_UTF_8);
    String text = Utf8.decode(Arrays.copyOfRange(bytes, first, end));
    return Transcoder.isEscapedByte(text.charAt(0)) ? Encoding.LATIN_1 : Encoding.UTF_8;
  }

  /**
   * Tells whether UTF-8 finds at least as many characters beyond ASCII as bytes that are invalid.
   */
  public static boolean isMostlyUtf8(byte[] bytes) {
    // The JDK's decoder is quick even before the JIT compiler has run, unlike the loop below.
    if (bytes.length <= Transcoder.PIECE
        && new String(bytes, StandardCharsets.UTF_8).indexOf('\uFFFD') < 0) {
      return true;
    }
    int lead = 0;
    for (int start = 0, end; start < bytes.length; start = end) {
      // No character goes on in an ASCII byte, so a piece may end before one.
      end = Math.min(bytes.length, start + Transcoder.PIECE);
      while (end < bytes.length && bytes[end] < 0) {
        end++;
      }
      String text = Utf8.decode(Arrays.copyOfRange(bytes, start, end));
      for (int at = 0, codePoint; at < text.length(); at += Character.charCount(codePoint)) {
        codePoint = text.codePointAt(at);
        if (codePoint >= 0x80) {
          lead += Transcoder.isEscapedByte(codePoint) ? -1 : 1;
        }
      }
    }
    return lead >= 0;
  }

  private static boolean isAscii(byte[] bytes) {
    for (byte value : bytes) {
      if (value < 0) {
        return false;
      }
    }
    return true;
  }

  /** Returns the encoding to decode with when {@code asked} leaves a choice. */
  static Encoding settle(Encoding asked, byte[] bytes) {
    Encoding signed = bySignature(bytes);
    if (asked == Encoding.UTF_8_AUTO) {
      return signed == Encoding.UTF_8_SIGNED ? signed : Encoding.UTF_8;
    } else if (asked == Encoding.UTF_16) {
      return signed == Encoding.UTF_16LE_SIGNED ? signed : asked;
    } else if (asked.family != Encoding.Family.UNDECIDED) {
      return asked;
    } else if (signed != null) {
      return signed;
    }
    for (byte value : bytes) {
      if (value == 0) {
        return Encoding.BINARY;
      }
    }
    Encoding guessed = byContent(bytes);
    return guessed == null ? asked : guessed;
  }

  public static boolean startsWith(byte[] bytes, int... prefix) {
    for (int i = 0; i < prefix.length; i++) {
      if (i == bytes.length || bytes[i] != (byte) prefix[i]) {
        return false;
      }
    }
    return true;
  }
}
