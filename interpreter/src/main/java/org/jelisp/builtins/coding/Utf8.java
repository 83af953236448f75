package org.jelisp.builtins.coding;

import java.nio.charset.StandardCharsets;
import java.util.List;

/** UTF-8 that loses nothing: a byte that is not valid becomes a raw byte, and back. */
public final class Utf8 {
  private Utf8() {}

  public static String decode(byte[] bytes) {
    return CodingSystem.join(decodeInPieces(bytes));
  }

  static List<String> decodeInPieces(byte[] bytes) {
    String text =
        bytes.length > Transcoder.PIECE ? null : new String(bytes, StandardCharsets.UTF_8);
    return text != null && text.indexOf('\uFFFD') < 0
        ? List.of(text)
        : Transcoder.decode(bytes, StandardCharsets.UTF_8);
  }

  public static byte[] encode(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (Character.isLowSurrogate(text.charAt(i))) {
        return Transcoder.encode(text, StandardCharsets.UTF_8, " ");
      }
    }
    return text.getBytes(StandardCharsets.UTF_8);
  }
}
