package org.jelisp.builtins.buffers;

import static org.jelisp.data.Symbol.NIL;

import org.jelisp.data.LispString;
import org.jelisp.data.Symbol;
import org.jelisp.data.buffers.Buffer;
import org.jelisp.data.errors.Signals;
import org.jelisp.data.text.Chars;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.Primitive;

/** Primitives that see the text of a buffer as bytes. */
public final class BufferBytes {
  private final Interpreter lisp;

  public BufferBytes(Interpreter lisp) {
    this.lisp = lisp;
  }

  /** Returns how many bytes the character after a position takes in Emacs's own encoding. */
  private static int size(Buffer buffer, int position) {
    int character = buffer.charAfter(position);
    if (character < 0x80 || !buffer.isMultibyte()) {
      return 1;
    }
    if (character < 0x800 || Chars.isRawByte(character)) {
      return 2;
    }
    return character < 0x10000 ? 3 : character < 0x200000 ? 4 : 5;
  }

  /** Return the byte position of POSITION, counted from 1, or nil if it is outside the buffer. */
  @Primitive("position-bytes")
  Object toBytes(Object position) {
    Buffer buffer = lisp.currentBuffer();
    int end = Region.position(position);
    if (end < 1 || end > buffer.length() + 1) {
      return NIL;
    }
    long bytes = 1;
    for (int at = 1; at < end; at++) {
      bytes += size(buffer, at);
    }
    return bytes;
  }

  /** Return the position of the character that holds byte BYTEPOS, or nil if there is none. */
  @Primitive("byte-to-position")
  Object toPosition(long bytepos) {
    Buffer buffer = lisp.currentBuffer();
    long left = bytepos - 1;
    int at = 1;
    for (; at <= buffer.length() && left >= size(buffer, at); at++) {
      left -= size(buffer, at);
    }
    return left < 0 || (left > 0 && at > buffer.length()) ? NIL : (Object) (long) at;
  }

  /**
   * Make the current buffer hold characters if FLAG is non-nil, else bytes; return FLAG. The bytes
   * stay the same, unless FLAG is `to', which turns each byte into one character.
   */
  @Primitive("set-buffer-multibyte")
  Object setMultibyte(Object flag) {
    Buffer buffer = lisp.currentBuffer();
    boolean multibyte = flag != NIL;
    if (buffer.isMultibyte() == multibyte) {
      return flag;
    }
    if (buffer.isNarrowed()) {
      throw Signals.error("Changing multibyteness in a narrowed buffer");
    }
    if (buffer.length() == 0) {
      buffer.text().setMultibyte(multibyte);
    } else {
      reinterpret(
          buffer,
          !multibyte
              ? "string-as-unibyte"
              : flag == lisp.intern("to") ? "string-to-multibyte" : "string-as-multibyte");
    }
    lisp.variables()
        .setLocal(lisp.intern("enable-multibyte-characters"), buffer, Symbol.of(multibyte));
    return flag;
  }

  private void reinterpret(Buffer buffer, String conversion) {
    LispString old = buffer.substring(1, buffer.pointMax());
    LispString converted = LispString.from(lisp.call(conversion, old));
    if (converted.length() == old.length()) {
      converted.setProperties(old.properties());
    }
    boolean modified = buffer.text().isModified();
    buffer.text().setMultibyte(!buffer.isMultibyte());
    buffer.rewrite(
        1,
        buffer.pointMax(),
        converted,
        position ->
            1
                + LispString.from(lisp.call(conversion, old.substringNoProperties(0, position - 1)))
                    .length());
    buffer.text().setModified(modified);
  }
}
