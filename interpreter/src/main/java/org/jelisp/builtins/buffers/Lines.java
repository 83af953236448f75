package org.jelisp.builtins.buffers;

import static org.jelisp.data.Symbol.NIL;

import java.math.BigInteger;
import org.jelisp.data.buffers.Buffer;
import org.jelisp.data.buffers.Marker;
import org.jelisp.data.errors.Expect;
import org.jelisp.data.errors.Signals;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.Opt;
import org.jelisp.eval.Primitive;

/** Primitives that find, count and move over lines. */
public final class Lines {
  private final Interpreter lisp;

  public Lines(Interpreter lisp) {
    this.lisp = lisp;
  }

  /** Returns the start of the line that holds a position. */
  public static int start(Buffer buffer, int position) {
    int at = position;
    while (at > buffer.pointMin() && buffer.charAfter(at - 1) != '\n') {
      at--;
    }
    return at;
  }

  /** Returns the end of the line that holds a position. */
  public static int end(Buffer buffer, int position) {
    int at = position;
    while (at < buffer.pointMax() && buffer.charAfter(at) != '\n') {
      at++;
    }
    return at;
  }

  /**
   * Move to the start of the line N lines ahead, and return how many lines were lacking. Moving
   * onto the end of a last line that has no newline counts as a line.
   */
  @Primitive("forward-line")
  long forward(@Opt Object n) {
    if (n != NIL && !(n instanceof Long)) {
      throw Signals.wrongType("integerp", n);
    }
    Buffer buffer = lisp.currentBuffer();
    long left = n instanceof Long count ? count : 1;
    int at = left > 0 ? buffer.point() : start(buffer, buffer.point());
    for (; left > 0 && at < buffer.pointMax(); left--) {
      at = Math.min(end(buffer, at) + 1, buffer.pointMax());
    }
    for (; left < 0 && at > buffer.pointMin(); left++) {
      at = start(buffer, at - 1);
    }
    buffer.setPoint(at);
    return left;
  }

  /** Return the start of the line N - 1 lines ahead, ignoring fields. */
  @Primitive("pos-bol")
  int lineStart(@Opt Object n) {
    Buffer buffer = lisp.currentBuffer();
    int origin = buffer.point();
    forward(lineCount(n) - 1L);
    int found = buffer.point();
    buffer.setPoint(origin);
    return found;
  }

  /** Return the end of the line N - 1 lines ahead, ignoring fields. */
  @Primitive("pos-eol")
  int lineEnd(@Opt Object n) {
    Buffer buffer = lisp.currentBuffer();
    int count = lineCount(n);
    if (count > 0) {
      return end(buffer, count == 1 ? buffer.point() : lineStart(n));
    }
    return buffer.clamp(lineStart(count + 1L) - 1);
  }

  /** Return the start of the line N - 1 lines ahead, without leaving the field in this line. */
  @Primitive("line-beginning-position")
  int fieldLineStart(@Opt Object n) {
    return withinField(lineStart(n), lineCount(n) != 1);
  }

  /** Return the end of the line N - 1 lines ahead, without leaving the field in this line. */
  @Primitive("line-end-position")
  int fieldLineEnd(@Opt Object n) {
    return withinField(lineEnd(n), false);
  }

  private int withinField(int target, boolean escapeFromEdge) {
    return lisp.part(Fields.class).constrain(target, escapeFromEdge, true);
  }

  /** Move to the start of the line N - 1 lines ahead. */
  @Primitive("beginning-of-line")
  void toStart(@Opt Object n) {
    lisp.currentBuffer().setPoint(fieldLineStart((long) Region.count(n)));
  }

  /** Move to the end of the line N - 1 lines ahead. */
  @Primitive("end-of-line")
  void toEnd(@Opt Object n) {
    lisp.currentBuffer().setPoint(fieldLineEnd((long) Region.count(n)));
  }

  /**
   * Return the number of the line that holds POSITION, by default point. Count from the start of
   * the accessible text, or of the whole buffer if ABSOLUTE.
   */
  @Primitive("line-number-at-pos")
  int number(@Opt Object position, boolean absolute) {
    Buffer buffer = lisp.currentBuffer();
    if (position != NIL && !(position instanceof Marker)) {
      Expect.fixnum(position);
    }
    int at = Region.position(position, buffer.point());
    if (at < 1 || at > buffer.length() + 1) {
      throw Signals.argsOutOfRange(at, 1, buffer.length() + 1);
    }
    return 1
        + (absolute
            ? newlines(buffer, 1, at)
            : newlines(buffer, buffer.pointMin(), buffer.clamp(at)));
  }

  /**
   * Return the number of lines between START and END; a last one without a newline counts. With
   * IGNORE-INVISIBLE-LINES, leave out those whose newline is invisible.
   */
  @Primitive("count-lines")
  int count(Object start, Object end, @Opt boolean ignoreInvisibleLines) {
    Buffer buffer = lisp.currentBuffer();
    Region region = Region.between(Region.position(start), Region.position(end));
    if (!region.isWithin(1, buffer.length() + 1)) {
      throw Signals.argsOutOfRange(start, end);
    }
    int lines = newlines(buffer, region.start(), region.end());
    for (int at = region.start(); ignoreInvisibleLines && at < region.end(); at++) {
      if (buffer.charAfter(at) == '\n' && lisp.part(Invisibility.class).hides(buffer, at)) {
        lines--;
      }
    }
    return region.length() > 0 && buffer.charAfter(region.end() - 1) != '\n' ? lines + 1 : lines;
  }

  private static int newlines(Buffer buffer, int start, int end) {
    return buffer.text().countNewlines(start - 1, end - 1);
  }

  private static int lineCount(Object n) {
    if (n != NIL && !(n instanceof Long || n instanceof BigInteger)) {
      throw Signals.wrongType("integerp", n);
    }
    return Region.position(n, 1);
  }
}
