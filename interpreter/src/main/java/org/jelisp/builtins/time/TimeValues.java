package org.jelisp.builtins.time;

import static org.jelisp.data.Symbol.NIL;

import java.math.BigInteger;
import java.time.Instant;
import org.jelisp.data.Arithmetic;
import org.jelisp.data.Cons;
import org.jelisp.data.Symbol;
import org.jelisp.data.errors.Signals;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.Opt;
import org.jelisp.eval.Primitive;

/** The clock, and arithmetic on time values. */
public final class TimeValues {
  private final Interpreter lisp;

  public TimeValues(Interpreter lisp) {
    this.lisp = lisp;
  }

  /** Return the present time as (HIGH LOW MICROSECONDS PICOSECONDS), counted from 1970. */
  @Primitive("current-time")
  static Object now() {
    return Timestamp.decode(NIL).toList();
  }

  /**
   * Return TIME as a float of seconds since 1970. A time value is nil for the present, a number of
   * seconds, a pair (TICKS . HZ), or a list such as `current-time' returns.
   */
  @Primitive("float-time")
  static double toSeconds(@Opt Object time) {
    if (time == NIL) {
      Instant now = Instant.now();
      return now.getEpochSecond() + now.getNano() / 1e9;
    }
    return time instanceof Double seconds ? seconds : Timestamp.decode(time).toDouble();
  }

  /** Return the sum of the time values LEFT and RIGHT. */
  @Primitive("time-add")
  static Object add(Object left, Object right) {
    if (eitherIsNotFinite(left, right)) {
      return toSeconds(left) + toSeconds(right);
    }
    return inFormOf(left, right, Timestamp.decode(left).plus(Timestamp.decode(right)));
  }

  /** Return the time value LEFT less the time value RIGHT. */
  @Primitive("time-subtract")
  static Object subtract(Object left, Object right) {
    if (eitherIsNotFinite(left, right)) {
      return toSeconds(left) - toSeconds(right);
    }
    Timestamp minuend = Timestamp.decode(left);
    Timestamp subtrahend = left == right ? minuend : Timestamp.decode(right);
    return inFormOf(left, right, minuend.plus(subtrahend.negate()));
  }

  /** Return t if the time value LEFT comes before RIGHT. */
  @Primitive("time-less-p")
  static boolean isBefore(Object left, Object right) {
    return compare(left, right) < 0;
  }

  /** Return t if LEFT and RIGHT are the same time. nil, the present, equals only itself. */
  @Primitive("time-equal-p")
  static boolean isSame(Object left, Object right) {
    return left == NIL || right == NIL ? left == right : compare(left, right) == 0;
  }

  /**
   * Return TIME in another FORM, rounding down. FORM is `list' or nil for the four-element list,
   * `integer' for whole seconds, t for an exact (TICKS . HZ), or the HZ that is wanted.
   */
  @Primitive("time-convert")
  Object convert(Object time, @Opt Object form) {
    Timestamp exact = Timestamp.decode(time);
    if (form == NIL || form == lisp.intern("list")) {
      return exact.toList();
    }
    if (form == lisp.intern("integer")) {
      return exact.at(BigInteger.ONE).toPair().car;
    }
    if (form == Symbol.T) {
      return exact.toPair();
    }
    if (!Arithmetic.isInteger(form) || Arithmetic.compare(form, 0L) <= 0) {
      throw Signals.of("error", "Invalid time frequency", form);
    }
    return exact.at(Arithmetic.toBig(form)).toPair();
  }

  private static int compare(Object left, Object right) {
    if (eitherIsNotFinite(left, right)) {
      return Arithmetic.compare(toSeconds(left), toSeconds(right));
    }
    Timestamp first = Timestamp.decode(left);
    return left == right ? 0 : first.compare(Timestamp.decode(right));
  }

  private static boolean eitherIsNotFinite(Object left, Object right) {
    return Arithmetic.isInfiniteOrNaN(left) || Arithmetic.isInfiniteOrNaN(right);
  }

  private static Object inFormOf(Object left, Object right, Timestamp result) {
    if (result.isWholeSeconds()) {
      return result.toPair().car;
    }
    return isPair(left) || isPair(right) || !result.fitsList() ? result.toPair() : result.toList();
  }

  private static boolean isPair(Object time) {
    return time instanceof Cons cell && !(cell.cdr instanceof Cons);
  }
}
