package org.jelisp.builtins.buffers;

import static org.jelisp.data.Symbol.NIL;

import org.jelisp.data.buffers.Buffer;
import org.jelisp.data.errors.Signals;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.Opt;
import org.jelisp.eval.Primitive;

/** Primitives that read and move point, and look at the characters around it. */
public final class Point {
  private final Interpreter lisp;

  public Point(Interpreter lisp) {
    this.lisp = lisp;
  }

  /** Return the position of point; the start of the buffer is 1. */
  @Primitive("point")
  int point() {
    return lisp.currentBuffer().point();
  }

  /** Return the first accessible position. */
  @Primitive("point-min")
  int min() {
    return lisp.currentBuffer().pointMin();
  }

  /** Return the last accessible position. */
  @Primitive("point-max")
  int max() {
    return lisp.currentBuffer().pointMax();
  }

  /** Move point to POSITION, or as near as the accessible text allows; return POSITION. */
  @Primitive("goto-char")
  Object moveTo(Object position) {
    lisp.currentBuffer().setPoint(Region.position(position));
    return position;
  }

  /** Move point N characters ahead; at an edge of the buffer, stop and signal an error. */
  @Primitive("forward-char")
  void forward(@Opt Object n) {
    moveBy(Region.count(n));
  }

  /** Move point N characters back; at an edge of the buffer, stop and signal an error. */
  @Primitive("backward-char")
  void backward(@Opt Object n) {
    moveBy(-Region.count(n));
  }

  private void moveBy(int distance) {
    Buffer buffer = lisp.currentBuffer();
    int target = buffer.point() + distance;
    buffer.setPoint(target);
    requireAccessible(buffer, target);
  }

  static void requireAccessible(Buffer buffer, int position) {
    if (position != buffer.clamp(position)) {
      throw Signals.of(position < buffer.pointMin() ? "beginning-of-buffer" : "end-of-buffer");
    }
  }

  /** Return t if point is at the start of the accessible text. */
  @Primitive("bobp")
  boolean atStart() {
    return point() == min();
  }

  /** Return t if point is at the end of the accessible text. */
  @Primitive("eobp")
  boolean atEnd() {
    return point() == max();
  }

  /** Return t if point is at the start of a line. */
  @Primitive("bolp")
  boolean atLineStart() {
    return atStart() || preceding() == '\n';
  }

  /** Return t if point is at the end of a line. */
  @Primitive("eolp")
  boolean atLineEnd() {
    return atEnd() || following() == '\n';
  }

  /** Return the character after point, or 0 at the end. */
  @Primitive("following-char")
  int following() {
    return atEnd() ? 0 : lisp.currentBuffer().charAfter(point());
  }

  /** Return the character before point, or 0 at the start. */
  @Primitive("preceding-char")
  int preceding() {
    return atStart() ? 0 : lisp.currentBuffer().charAfter(point() - 1);
  }

  /** Return the character after POS, by default point, or nil if there is none. */
  @Primitive("char-after")
  Object charAfter(@Opt Object pos) {
    return accessibleChar(Region.position(pos, point()));
  }

  /** Return the character before POS, by default point, or nil if there is none. */
  @Primitive("char-before")
  Object charBefore(@Opt Object pos) {
    return accessibleChar(Region.position(pos, point()) - 1);
  }

  private Object accessibleChar(int position) {
    return position < min() || position >= max()
        ? NIL
        : (Object) (long) lisp.currentBuffer().charAfter(position);
  }
}
