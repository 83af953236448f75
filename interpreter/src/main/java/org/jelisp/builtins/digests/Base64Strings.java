package org.jelisp.builtins.digests;

import java.io.ByteArrayOutputStream;
import java.util.Base64;
import org.jelisp.data.LispString;
import org.jelisp.data.errors.Signals;
import org.jelisp.data.text.Chars;
import org.jelisp.eval.Opt;
import org.jelisp.eval.Primitive;

/** Base64 and its variant for URLs. */
public final class Base64Strings {
  private static final int LINE_LENGTH = 76;
  private static final int GROUP_LENGTH = 4;

  private Base64Strings() {}

  /** Return the bytes of STRING in base64, in lines of 76 characters unless NO-LINE-BREAK. */
  @Primitive("base64-encode-string")
  static String encode(LispString string, @Opt boolean noLineBreak) {
    var encoder =
        noLineBreak ? Base64.getEncoder() : Base64.getMimeEncoder(LINE_LENGTH, new byte[] {'\n'});
    return encoder.encodeToString(bytes(string));
  }

  /** Return the bytes of STRING in the base64 of URLs, with no = at the end if NO-PAD. */
  @Primitive("base64url-encode-string")
  static String encodeForUrl(LispString string, @Opt boolean noPad) {
    var encoder = noPad ? Base64.getUrlEncoder().withoutPadding() : Base64.getUrlEncoder();
    return encoder.encodeToString(bytes(string));
  }

  /** Return the bytes that the base64 STRING stands for. BASE64URL selects the variant for URLs. */
  @Primitive("base64-decode-string")
  static LispString decode(String string, @Opt boolean base64url) {
    var decoder = base64url ? Base64.getUrlDecoder() : Base64.getDecoder();
    var bytes = new ByteArrayOutputStream();
    // Padding may also stand in the middle, where two encoded texts were joined.
    for (String part : string.replaceAll("[ \t\n\f\r]", "").split("(?<==)(?!=)", -1)) {
      if (!base64url && part.length() % GROUP_LENGTH != 0) {
        throw invalid();
      }
      try {
        bytes.writeBytes(decoder.decode(part));
      } catch (IllegalArgumentException malformed) {
        throw invalid();
      }
    }
    return LispString.ofBytes(bytes.toByteArray());
  }

  private static RuntimeException invalid() {
    return Signals.error("Invalid base64 data");
  }

  static byte[] bytes(LispString string) {
    byte[] bytes = new byte[string.length()];
    for (int i = 0; i < bytes.length; i++) {
      int character = string.charAt(i);
      if (character > 0xFF && !Chars.isRawByte(character)) {
        throw Signals.error("Multibyte character in data for base64 encoding");
      }
      bytes[i] = (byte) character;
    }
    return bytes;
  }
}
