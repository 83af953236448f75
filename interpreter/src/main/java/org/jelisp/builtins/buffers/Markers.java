package org.jelisp.builtins.buffers;

import static org.jelisp.data.Symbol.NIL;

import org.jelisp.data.buffers.Buffer;
import org.jelisp.data.buffers.Marker;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.Opt;
import org.jelisp.eval.Primitive;
import org.jspecify.annotations.Nullable;

/** Primitives for markers. */
public final class Markers {
  private final Interpreter lisp;

  public Markers(Interpreter lisp) {
    this.lisp = lisp;
  }

  /** Return a new marker that points nowhere. */
  @Primitive("make-marker")
  static Marker make() {
    return new Marker();
  }

  /** Return the position of MARKER, or nil if it points nowhere. */
  @Primitive("marker-position")
  static Object position(Marker marker) {
    return marker.buffer() == null ? NIL : (Object) (long) marker.position();
  }

  /** Return the buffer of MARKER, or nil if it points nowhere. */
  @Primitive("marker-buffer")
  static @Nullable Buffer buffer(Marker marker) {
    return marker.buffer();
  }

  /** Point MARKER at POSITION of BUFFER, or nowhere if POSITION is nil; return MARKER. */
  @Primitive("set-marker")
  Marker set(Marker marker, Object position, @Opt @Nullable Buffer buffer) {
    if (position == NIL || (position instanceof Marker other && other.buffer() == null)) {
      marker.set(null, 0);
    } else {
      marker.set(buffer == null ? lisp.currentBuffer() : buffer, Region.position(position));
    }
    return marker;
  }

  /** Return a new marker at MARKER, a marker or a position, with the insertion type TYPE. */
  @Primitive("copy-marker")
  Marker copy(@Opt Object marker, boolean type) {
    Marker copy = set(new Marker(), marker, marker instanceof Marker other ? other.buffer() : null);
    copy.setAdvances(type);
    return copy;
  }

  /** Return t if text inserted at MARKER goes before it. */
  @Primitive("marker-insertion-type")
  static boolean insertionType(Marker marker) {
    return marker.advances();
  }

  /** Make text inserted at MARKER go before it if TYPE is non-nil; return TYPE. */
  @Primitive("set-marker-insertion-type")
  static Object setInsertionType(Marker marker, Object type) {
    marker.setAdvances(type != NIL);
    return type;
  }

  /** Return the marker that is the mark of the current buffer. */
  @Primitive("mark-marker")
  Marker mark() {
    return lisp.currentBuffer().mark();
  }
}
