package org.jelisp.builtins.digests;

import static org.jelisp.data.Symbol.NIL;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.InflaterInputStream;
import org.jelisp.data.LispString;
import org.jelisp.eval.Primitive;

/** Undoes gzip and zlib compression. */
public final class Decompression {
  private static final int GZIP_FIRST_BYTE = 0x1f;

  private Decompression() {}

  /** Return the bytes that the gzip or zlib DATA holds, or nil if it is damaged. */
  @Primitive("zlib--inflate")
  static Object inflate(LispString data) {
    byte[] bytes = Base64Strings.bytes(data);
    InputStream source = new ByteArrayInputStream(bytes);
    boolean isGzip = bytes.length > 0 && bytes[0] == GZIP_FIRST_BYTE;
    try (InputStream plain =
        isGzip ? new GZIPInputStream(source) : new InflaterInputStream(source)) {
      return LispString.ofBytes(plain.readAllBytes());
    } catch (IOException damaged) {
      return NIL;
    }
  }
}
