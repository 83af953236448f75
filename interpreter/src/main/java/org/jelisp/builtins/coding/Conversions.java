package org.jelisp.builtins.coding;

import static org.jelisp.data.Symbol.NIL;

import org.jelisp.data.LispString;
import org.jelisp.data.Symbol;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.Opt;
import org.jelisp.eval.Primitive;

/** Encodes and decodes Lisp strings, noting the coding system in `last-coding-system-used'. */
public final class Conversions {
  private final Interpreter lisp;
  private final Symbol lastUsed;

  public Conversions(Interpreter lisp) {
    this.lisp = lisp;
    this.lastUsed = lisp.intern("last-coding-system-used");
  }

  public byte[] encode(LispString string, CodingSystem coding) {
    lisp.set(lastUsed, lisp.intern(coding.name()));
    return coding.encode(string.toString());
  }

  /** Returns multibyte text, unless the coding system leaves bytes as they are. */
  public LispString decode(byte[] bytes, CodingSystem coding) {
    CodingSystem.Decoded decoded = coding.decode(bytes);
    lisp.set(lastUsed, lisp.intern(decoded.coding().name()));
    boolean raw = decoded.coding().isRaw();
    String text = decoded.text();
    if (raw) {
      return LispString.ofBytes(Utf8.encode(text));
    }
    LispString string = LispString.of(text);
    return string.isMultibyte() ? string : LispString.ofCompact(text, true);
  }

  /**
   * Return the bytes that stand for STRING in CODING-SYSTEM, as a unibyte string. NOCOPY is
   * ignored. With BUFFER, insert them after point there and return their number.
   */
  @Primitive("encode-coding-string")
  Object encodeString(LispString string, Object codingSystem, @Opt Object nocopy, Object buffer) {
    if (codingSystem == NIL) {
      return deliver(string.substring(0, string.length()), buffer);
    }
    return deliver(LispString.ofBytes(encode(string, CodingSystem.from(codingSystem))), buffer);
  }

  /**
   * Return the text that the bytes of STRING stand for in CODING-SYSTEM. NOCOPY is ignored. With
   * BUFFER, insert it after point there and return its length.
   */
  @Primitive("decode-coding-string")
  Object decodeString(LispString string, Object codingSystem, @Opt Object nocopy, Object buffer) {
    if (codingSystem == NIL) {
      return deliver(string.substring(0, string.length()), buffer);
    }
    CodingSystem coding = CodingSystem.from(codingSystem);
    String text = string.toString();
    if (string.isMultibyte() && text.codePoints().anyMatch(Conversions::isDecodedAlready)) {
      coding = new CodingSystem(Encoding.UTF_8, coding.lineEnd());
    }
    return deliver(decode(Utf8.encode(text), coding), buffer);
  }

  private static boolean isDecodedAlready(int codePoint) {
    return codePoint >= 0x80 && !Transcoder.isEscapedByte(codePoint);
  }

  private Object deliver(LispString result, Object buffer) {
    return buffer == NIL || buffer == Symbol.T
        ? result
        : lisp.call("coding--insert", result, buffer);
  }
}
