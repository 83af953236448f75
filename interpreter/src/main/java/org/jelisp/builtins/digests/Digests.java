package org.jelisp.builtins.digests;

import static org.jelisp.data.Symbol.NIL;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import org.jelisp.builtins.buffers.Buffers;
import org.jelisp.builtins.buffers.Region;
import org.jelisp.data.LispString;
import org.jelisp.data.Symbol;
import org.jelisp.data.buffers.Buffer;
import org.jelisp.data.errors.Signals;
import org.jelisp.data.lists.Lists;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.Opt;
import org.jelisp.eval.Primitive;

/** Cryptographic hashes of strings and buffers. */
public final class Digests {
  private static final List<String> ALGORITHMS =
      List.of("md5", "sha1", "sha224", "sha256", "sha384", "sha512");

  private final Interpreter lisp;

  public Digests(Interpreter lisp) {
    this.lisp = lisp;
  }

  /** Return the list of algorithms that `secure-hash' knows. */
  @Primitive("secure-hash-algorithms")
  Object algorithms() {
    return Lists.copyOf(ALGORITHMS.stream().map(lisp::intern).toList());
  }

  /**
   * Return the ALGORITHM hash of OBJECT, a string or buffer, in hexadecimal, or as bytes if BINARY.
   * Text is encoded as UTF-8. START and END select positions of a buffer, or bytes of a string.
   */
  @Primitive("secure-hash")
  LispString secureHash(
      Symbol algorithm, Object object, @Opt Object start, Object end, boolean binary) {
    if (!ALGORITHMS.contains(algorithm.name())) {
      throw Signals.error("Invalid algorithm arg: " + algorithm.name());
    }
    return hash(algorithm.name(), bytes(object, start, end, NIL), binary);
  }

  /** Return the SHA-1 hash of OBJECT. START, END and BINARY are as for `secure-hash'. */
  @Primitive("sha1")
  LispString sha1(Object object, @Opt Object start, Object end, boolean binary) {
    return hash("sha1", bytes(object, start, end, NIL), binary);
  }

  /**
   * Return the MD5 hash of OBJECT, with START and END as for `secure-hash'. Text is encoded with
   * CODING, by default UTF-8, which with NOERROR also replaces a coding system that does not exist.
   */
  @Primitive("md5")
  LispString md5(Object object, @Opt Object start, Object end, Object coding, boolean noerror) {
    boolean fallBack = noerror && lisp.call("coding-system-p", coding) == NIL;
    return hash("md5", bytes(object, start, end, fallBack ? NIL : coding), false);
  }

  private LispString bytes(Object object, Object start, Object end, Object coding) {
    if (object instanceof LispString string) {
      return LispString.from(lisp.call("substring", encode(string, coding), start, end));
    }
    if (!(object instanceof Buffer buffer)) {
      throw Signals.invalid(
          "Invalid object argument", object == NIL ? LispString.of("nil") : object);
    }
    Region region =
        Region.in(
            lisp.part(Buffers.class).requireLive(buffer),
            start == NIL ? (Object) (long) buffer.pointMin() : start,
            end == NIL ? (Object) (long) buffer.pointMax() : end);
    return encode(buffer.substringNoProperties(region.start(), region.end()), coding);
  }

  private LispString encode(LispString text, Object coding) {
    if (!text.isMultibyte()) {
      return text;
    }
    Object system = coding == NIL ? lisp.intern("utf-8-unix") : coding;
    return LispString.from(lisp.call("encode-coding-string", text, system));
  }

  private static LispString hash(String algorithm, LispString bytes, boolean binary) {
    try {
      byte[] digest =
          MessageDigest.getInstance(algorithm.toUpperCase(Locale.ROOT).replace("SHA", "SHA-"))
              .digest(
                  new String(bytes.toChars(), 0, bytes.length())
                      .getBytes(StandardCharsets.ISO_8859_1));
      return binary ? LispString.ofBytes(digest) : LispString.of(HexFormat.of().formatHex(digest));
    } catch (NoSuchAlgorithmException missing) {
      throw Signals.error("This Java has no " + algorithm);
    }
  }
}
