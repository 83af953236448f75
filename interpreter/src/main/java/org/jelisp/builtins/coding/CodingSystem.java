package org.jelisp.builtins.coding;

import java.nio.charset.CharsetEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.jelisp.builtins.coding.Encoding.Family;
import org.jelisp.data.Symbol;
import org.jelisp.data.errors.Signals;
import org.jspecify.annotations.Nullable;

/** An encoding with a line-end convention, which is null while it is left to detection. */
public record CodingSystem(Encoding encoding, @Nullable LineEnd lineEnd) {
  private static final String SIGNATURE = "\uFEFF";

  /** Text, and the coding system that turns it back into the bytes that it came from. */
  public record Decoded(List<String> pieces, CodingSystem coding) {
    public String text() {
      return join(pieces);
    }
  }

  /** Returns the coding system that a Lisp symbol names; nil converts nothing. */
  public static CodingSystem from(Object name) {
    CodingSystem coding = named(Symbol.from(name).name());
    if (coding == null) {
      throw Signals.of("coding-system-error", name);
    }
    return coding;
  }

  public static @Nullable CodingSystem named(String name) {
    String full =
        switch (name) {
          case "nil" -> "no-conversion";
          case "unix", "dos", "mac" -> "undecided-" + name;
          case "emacs-internal" -> "utf-8-emacs-unix";
          default -> name;
        };
    for (LineEnd lineEnd : LineEnd.values()) {
      if (full.endsWith(lineEnd.suffix)) {
        Encoding encoding =
            Encoding.named(full.substring(0, full.length() - lineEnd.suffix.length()));
        return encoding == null || encoding == Encoding.BINARY
            ? null
            : new CodingSystem(encoding, lineEnd);
      }
    }
    Encoding encoding = Encoding.named(full);
    return encoding == null
        ? null
        : new CodingSystem(encoding, encoding == Encoding.BINARY ? LineEnd.UNIX : null);
  }

  public String name() {
    return encoding.names().get(0) + suffix();
  }

  String suffix() {
    return lineEnd == null || encoding == Encoding.BINARY ? "" : lineEnd.suffix;
  }

  /** Tells whether it leaves bytes as they are rather than making characters of them. */
  public boolean isRaw() {
    return encoding.family == Family.RAW_TEXT;
  }

  public boolean isUndecided() {
    return encoding.family == Family.UNDECIDED;
  }

  /** Tells whether it names one encoding, in which a file could begin with plain ASCII. */
  public boolean isReadableAsAscii() {
    return !isUndecided() && encoding.family != Family.UTF_16 && !encoding.writesSignature();
  }

  /** Decodes bytes, detecting whatever this coding system leaves open. */
  public Decoded decode(byte[] bytes) {
    Encoding actual = Detection.settle(encoding, bytes);
    List<String> pieces =
        new ArrayList<>(
            switch (actual.family) {
              case UTF_8, UNDECIDED -> Utf8.decodeInPieces(bytes);
              case RAW_TEXT -> Transcoder.decode(bytes, StandardCharsets.US_ASCII);
              default -> Transcoder.decode(bytes, actual.charset());
            });
    if (actual.writesSignature() && pieces.get(0).startsWith(SIGNATURE)) {
      pieces.set(0, pieces.get(0).substring(1));
    }
    LineEnd ending =
        actual == Encoding.BINARY
            ? LineEnd.UNIX
            : lineEnd != null ? lineEnd : LineEnd.detect(pieces);
    for (int i = 0; ending != null && i < pieces.size(); i++) {
      pieces.set(i, ending.toNewlines(pieces.get(i)));
    }
    return new Decoded(pieces, new CodingSystem(actual, ending));
  }

  static String join(List<String> pieces) {
    return pieces.size() == 1 ? pieces.get(0) : String.join("", pieces);
  }

  /** Encodes text. As in Emacs, a character that the encoding lacks becomes a blank or a "?". */
  public byte[] encode(String text) {
    return encodeMore(encoding.writesSignature() ? SIGNATURE + text : text);
  }

  /** Encodes text that follows other text, and so gets no byte-order mark. */
  public byte[] encodeMore(String text) {
    String lines = lineEnd == null ? text : lineEnd.fromNewlines(text);
    return encoding.isUniversal()
        ? Utf8.encode(lines)
        : Transcoder.encode(lines, encoding.charset(), encoding == Encoding.ASCII ? "?" : " ");
  }

  /** Tells whether {@link #encode} keeps every character of the text. */
  public boolean canEncode(String text) {
    if (encoding.isUniversal()) {
      return true;
    }
    CharsetEncoder encoder = encoding.charset().newEncoder();
    return text.codePoints()
        .allMatch(
            c ->
                c < 0x80
                    || Transcoder.isEscapedByte(c)
                    || encoder.canEncode(Character.toString(c)));
  }
}
