package org.jelisp.builtins.buffers;

import static org.jelisp.data.Symbol.NIL;

import org.jelisp.data.buffers.Buffer;
import org.jelisp.data.errors.Signals;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.Opt;
import org.jelisp.eval.Primitive;
import org.jspecify.annotations.Nullable;

/** What a buffer says of itself: its name, size, narrowing and whether it has changed. */
public final class BufferState {
  private final Interpreter lisp;

  public BufferState(Interpreter lisp) {
    this.lisp = lisp;
  }

  private Buffer orCurrent(@Nullable Buffer buffer) {
    return buffer == null ? lisp.currentBuffer() : buffer;
  }

  /** Return the buffer that editing acts on. */
  @Primitive("current-buffer")
  Buffer current() {
    return lisp.currentBuffer();
  }

  /** Return t if OBJECT is a buffer that has not been killed. */
  @Primitive("buffer-live-p")
  static boolean isLive(Object object) {
    return object instanceof Buffer buffer && buffer.isLive();
  }

  /** Return the name of BUFFER, or nil if it has been killed. */
  @Primitive("buffer-name")
  @Nullable String name(@Opt @Nullable Buffer buffer) {
    return orCurrent(buffer).name();
  }

  /** Return the name of the file that BUFFER visits, or nil. */
  @Primitive("buffer-file-name")
  @Nullable Object fileName(@Opt @Nullable Buffer buffer) {
    return lisp.variables().findIn(lisp.intern("buffer-file-name"), orCurrent(buffer));
  }

  /** Return the buffer whose text BUFFER shares, or nil if BUFFER is not indirect. */
  @Primitive("buffer-base-buffer")
  @Nullable Buffer base(@Opt @Nullable Buffer buffer) {
    Buffer base = orCurrent(buffer).family().get(0);
    return base == orCurrent(buffer) ? null : base;
  }

  /** Return the number of characters in BUFFER, whatever its narrowing. */
  @Primitive("buffer-size")
  int size(@Opt @Nullable Buffer buffer) {
    return orCurrent(buffer).length();
  }

  /** Return t if BUFFER has changed since it was last marked as saved. */
  @Primitive("buffer-modified-p")
  boolean isModified(@Opt @Nullable Buffer buffer) {
    return orCurrent(buffer).text().isModified();
  }

  /** Mark the current buffer as changed if FLAG is non-nil, else as saved. */
  @Primitive("set-buffer-modified-p")
  void setModified(boolean flag) {
    lisp.currentBuffer().text().setModified(flag);
  }

  /** Like `set-buffer-modified-p', but return FLAG. */
  @Primitive("restore-buffer-modified-p")
  Object restoreModified(Object flag) {
    setModified(flag != NIL);
    return flag;
  }

  /** Return a number that grows whenever the text or the properties of BUFFER change. */
  @Primitive("buffer-modified-tick")
  long tick(@Opt @Nullable Buffer buffer) {
    return orCurrent(buffer).text().tick();
  }

  /** Return what `buffer-modified-tick' was when the characters of BUFFER last changed. */
  @Primitive("buffer-chars-modified-tick")
  long charsTick(@Opt @Nullable Buffer buffer) {
    return orCurrent(buffer).text().charsTick();
  }

  /** Make only the text between START and END accessible. */
  @Primitive("narrow-to-region")
  void narrow(Object start, Object end) {
    Buffer buffer = lisp.currentBuffer();
    Region region = Region.between(Region.position(start), Region.position(end));
    if (!region.isWithin(1, buffer.length() + 1)) {
      throw Signals.argsOutOfRange(start, end);
    }
    buffer.narrow(region.start(), region.end());
  }

  /** Make all text of the current buffer accessible. */
  @Primitive("widen")
  void widen() {
    lisp.currentBuffer().widen();
  }
}
