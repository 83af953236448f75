package org.jelisp.builtins.coding;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.CoderResult;
import java.util.ArrayList;
import java.util.List;

/** Converts with one of Java's character sets, keeping bad bytes as {@code data.Chars} escapes. */
final class Transcoder {
  /** The most characters in a piece of decoded text, give or take a few. */
  static final int PIECE = 1 << 18;

  private static final int ESCAPE_BASE = 0xDC00;
  private static final int CHUNK = 8192;
  private static final int LONGEST_SEQUENCE = 4;

  private Transcoder() {}

  static boolean isEscapedByte(int codePoint) {
    return codePoint >= ESCAPE_BASE && codePoint <= ESCAPE_BASE + 0xFF;
  }

  /**
   * Returns the text in pieces, most of which take a byte a character, so that a large file is
   * never held in wide form twice. No piece ends within a character or a line end.
   */
  static List<String> decode(byte[] bytes, Charset charset) {
    CharsetDecoder decoder = charset.newDecoder();
    ByteBuffer input = ByteBuffer.wrap(bytes);
    // No supported encoding makes more than one char of a byte.
    CharBuffer output = CharBuffer.allocate(Math.min(bytes.length, PIECE) + LONGEST_SEQUENCE);
    List<String> pieces = new ArrayList<>();
    while (input.hasRemaining()) {
      CoderResult result = decoder.decode(input, output, true);
      if (result.isError() && result.length() <= output.remaining()) {
        for (int i = 0; i < result.length(); i++) {
          output.put((char) (ESCAPE_BASE + Byte.toUnsignedInt(input.get())));
        }
      } else if (!result.isUnderflow()) {
        int end = output.position() - (output.get(output.position() - 1) == '\r' ? 1 : 0);
        pieces.add(new String(output.array(), 0, end));
        output.flip().position(end).compact();
      }
    }
    pieces.add(output.flip().toString());
    return pieces;
  }

  /** Writes {@code substitute} for each character that the set lacks. */
  static byte[] encode(String text, Charset charset, String substitute) {
    CharsetEncoder encoder = charset.newEncoder();
    CharBuffer input = CharBuffer.wrap(text);
    ByteBuffer chunk = ByteBuffer.allocate(Math.min(CHUNK, text.length() + 1) * 4);
    ByteArrayOutputStream output = new ByteArrayOutputStream(text.length());
    while (input.hasRemaining()) {
      CoderResult result = encoder.encode(input, chunk.clear(), true);
      output.write(chunk.array(), 0, chunk.position());
      if (result.isError()) {
        int codePoint = text.codePointAt(input.position());
        input.position(input.position() + Character.charCount(codePoint));
        if (isEscapedByte(codePoint)) {
          output.write(codePoint - ESCAPE_BASE);
        } else {
          output.writeBytes(substitute.getBytes(charset));
        }
      }
    }
    return output.toByteArray();
  }
}
