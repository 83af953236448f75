package org.jelisp.builtins.printing;

import org.jelisp.data.Buffer;
import org.jelisp.data.LispString;
import org.jelisp.data.Marker;
import org.jelisp.data.Symbol;
import org.jelisp.eval.Interpreter;

/** Buffers and markers as the streams of {@code print} and {@code read}. */
public final class BufferStreams {
  private final Interpreter lisp;

  public BufferStreams(Interpreter lisp) {
    this.lisp = lisp;
  }

  boolean isMultibyte(Object stream) {
    return lisp.call(
            "buffer-local-value", lisp.intern("enable-multibyte-characters"), bufferOf(stream))
        != Symbol.NIL;
  }

  boolean isAtLineStart(Object stream) {
    Buffer previous = lisp.currentBuffer();
    lisp.call("set-buffer", bufferOf(stream));
    try {
      return lisp.call("bolp") != Symbol.NIL;
    } finally {
      lisp.setCurrentBuffer(previous);
    }
  }

  void insert(LispString text, Object stream) {
    Buffer previous = lisp.currentBuffer();
    lisp.call("set-buffer", bufferOf(stream));
    try {
      lisp.call("insert", text);
    } finally {
      lisp.setCurrentBuffer(previous);
    }
  }

  Object read(Object stream) {
    Buffer previous = lisp.currentBuffer();
    lisp.call("set-buffer", bufferOf(stream));
    try {
      Object start = lisp.call("point");
      Object text = lisp.call("buffer-substring-no-properties", start, lisp.call("point-max"));
      var result =
          lisp.part(Reading.class).readFromString(LispString.from(text), Symbol.NIL, Symbol.NIL);
      lisp.call("forward-char", result.cdr);
      return result.car;
    } finally {
      lisp.setCurrentBuffer(previous);
    }
  }

  private static Buffer bufferOf(Object stream) {
    return Buffer.from(
        stream instanceof Marker marker && marker.buffer() != null ? marker.buffer() : stream);
  }
}
