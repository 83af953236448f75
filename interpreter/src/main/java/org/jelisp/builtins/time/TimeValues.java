package org.jelisp.builtins.time;

import static org.jelisp.data.Symbol.NIL;

import java.lang.management.ManagementFactory;
import java.math.BigInteger;
import java.time.Instant;
import java.util.concurrent.locks.LockSupport;
import org.jelisp.data.Arithmetic;
import org.jelisp.data.Cons;
import org.jelisp.data.Expect;
import org.jelisp.data.Signals;
import org.jelisp.data.Symbol;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.Opt;
import org.jelisp.eval.Primitive;

/** The clock, and arithmetic on time values. */
public final class TimeValues {
  /** How long a sleep goes without a look at the budget and at interruption. */
  private static final double NAP_NANOS = 20e6;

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

  /** Return the processor time that the running thread has used, as `current-time' counts. */
  @Primitive("get-internal-run-time")
  static Object processorTime() {
    long nanos = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    return Timestamp.of(Instant.ofEpochSecond(0, Math.max(nanos, 0))).toList();
  }

  /** Wait for SECONDS, which may be a float, plus MILLISECONDS. */
  @Primitive("sleep-for")
  void sleep(double seconds, @Opt Object milliseconds) {
    double nanos = 1e9 * seconds + (milliseconds == NIL ? 0 : 1e6 * Expect.fixnum(milliseconds));
    lisp.host().flush();
    long start = System.nanoTime();
    for (double left = nanos; left > 0; left = nanos - (System.nanoTime() - start)) {
      LockSupport.parkNanos((long) Math.min(left, NAP_NANOS));
      lisp.budget().check();
    }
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
