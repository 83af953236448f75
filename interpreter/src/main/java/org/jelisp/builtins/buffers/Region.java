package org.jelisp.builtins.buffers;

import static org.jelisp.data.Symbol.NIL;

import java.math.BigInteger;
import org.jelisp.data.buffers.Buffer;
import org.jelisp.data.buffers.Marker;
import org.jelisp.data.errors.Expect;
import org.jelisp.data.errors.Signals;

/** The positions from {@code start} up to {@code end}, and the checks on positions from Lisp. */
public record Region(int start, int end) {
  /** Far outside any buffer, yet safe to add to a position. */
  private static final int FAR = 1 << 30;

  /** Converts an integer or a marker; an enormous integer becomes merely a huge one. */
  public static int position(Object value) {
    if (value instanceof Long number) {
      return saturate(number);
    }
    if (value instanceof Marker marker) {
      return marker.position();
    }
    if (value instanceof BigInteger number) {
      return number.signum() * FAR;
    }
    throw Signals.wrongType("integer-or-marker-p", value);
  }

  /** Converts an integer or a marker, with {@code fallback} for nil. */
  public static int position(Object value, int fallback) {
    return value == NIL ? fallback : position(value);
  }

  /** Converts a repeat count, for which nil means 1. */
  static int count(Object value) {
    return value == NIL ? 1 : saturate(Expect.fixnum(value));
  }

  static int saturate(long number) {
    return (int) Math.max(-FAR, Math.min(number, FAR));
  }

  /** Returns the region between two positions in either order. */
  static Region between(int one, int other) {
    return new Region(Math.min(one, other), Math.max(one, other));
  }

  /** Returns the region between two positions, or signals unless it is accessible. */
  public static Region in(Buffer buffer, Object from, Object to) {
    Region region = between(position(from), position(to));
    if (!region.isWithin(buffer.pointMin(), buffer.pointMax())) {
      throw Signals.argsOutOfRange(buffer, from, to);
    }
    return region;
  }

  /** Like {@link #in}, with the edges of the accessible text for nil. */
  static Region orWhole(Buffer buffer, Object from, Object to) {
    Region region = between(position(from, buffer.pointMin()), position(to, buffer.pointMax()));
    if (!region.isWithin(buffer.pointMin(), buffer.pointMax())) {
      throw Signals.argsOutOfRange(from, to);
    }
    return region;
  }

  boolean isWithin(int min, int max) {
    return start >= min && end <= max;
  }

  int length() {
    return end - start;
  }

  /** Unlike {@link #length}, this cannot overflow on a region that is yet to be checked. */
  boolean isEmpty() {
    return start == end;
  }
}
