package org.jelisp.builtins.time;

import java.math.BigInteger;
import java.time.Instant;
import org.jelisp.data.Arithmetic;
import org.jelisp.data.Cons;
import org.jelisp.data.Ratio;
import org.jelisp.data.Symbol;
import org.jelisp.data.errors.Signals;
import org.jelisp.data.lists.Lists;

/** An exact Lisp time value: so many ticks of a clock that ticks {@code hz} times a second. */
public record Timestamp(BigInteger ticks, BigInteger hz) {
  private static final BigInteger MILLION = BigInteger.valueOf(1_000_000);
  private static final BigInteger BILLION = BigInteger.valueOf(1_000_000_000);
  private static final BigInteger TRILLION = MILLION.multiply(MILLION);
  private static final int LOW_BITS = 16;

  /** Returns the time of {@code instant}, counted in nanoseconds. */
  public static Timestamp of(Instant instant) {
    return new Timestamp(BigInteger.valueOf(instant.getEpochSecond()), BigInteger.ONE)
        .refine(BILLION, (long) instant.getNano());
  }

  /** Decodes any Lisp time value, where nil is the present. */
  public static Timestamp decode(Object time) {
    if (time == Symbol.NIL) {
      return of(Instant.now());
    }
    if (time instanceof Double seconds) {
      return ofSeconds(seconds);
    }
    if (!(time instanceof Cons first)) {
      return new Timestamp(integer(time), BigInteger.ONE);
    }
    if (first.cdr instanceof Cons second) {
      return ofList(first, second);
    }
    BigInteger hz = integer(first.cdr);
    if (hz.signum() <= 0) {
      throw invalid();
    }
    return new Timestamp(integer(first.car), hz);
  }

  private static Timestamp ofSeconds(double seconds) {
    if (!Double.isFinite(seconds)) {
      throw Double.isNaN(seconds) ? invalid() : unrepresentable();
    }
    Ratio exact = Ratio.of(seconds);
    return new Timestamp(exact.numerator(), exact.denominator());
  }

  private static Timestamp ofList(Cons high, Cons low) {
    var whole =
        new Timestamp(integer(high.car).shiftLeft(LOW_BITS).add(integer(low.car)), BigInteger.ONE);
    if (!(low.cdr instanceof Cons micros)) {
      return low.cdr == Symbol.NIL ? whole : whole.refine(MILLION, low.cdr);
    }
    Timestamp finer = whole.refine(MILLION, micros.car);
    return micros.cdr instanceof Cons picos ? finer.refine(MILLION, picos.car) : finer;
  }

  private Timestamp refine(BigInteger factor, Object extraTicks) {
    return new Timestamp(ticks.multiply(factor).add(integer(extraTicks)), hz.multiply(factor));
  }

  private static BigInteger integer(Object value) {
    if (!Arithmetic.isInteger(value)) {
      throw invalid();
    }
    return Arithmetic.toBig(value);
  }

  private static RuntimeException invalid() {
    return Signals.error("Invalid time specification");
  }

  static RuntimeException unrepresentable() {
    return Signals.error("Specified time is not representable");
  }

  /** Returns the sum, on the coarsest exact clock that is as fine as the coarser of the two. */
  Timestamp plus(Timestamp other) {
    if (hz.equals(other.hz)) {
      return new Timestamp(ticks.add(other.ticks), hz);
    }
    BigInteger sum = ticks.multiply(other.hz).add(other.ticks.multiply(hz));
    BigInteger product = hz.multiply(other.hz);
    BigInteger common = sum.gcd(product);
    BigInteger lowestHz = product.divide(common);
    BigInteger scale = new Ratio(hz.min(other.hz), lowestHz).ceiling();
    return new Timestamp(sum.divide(common).multiply(scale), lowestHz.multiply(scale));
  }

  Timestamp plusSeconds(long seconds) {
    return new Timestamp(ticks.add(hz.multiply(BigInteger.valueOf(seconds))), hz);
  }

  Timestamp negate() {
    return new Timestamp(ticks.negate(), hz);
  }

  int compare(Timestamp other) {
    return ticks.multiply(other.hz).compareTo(other.ticks.multiply(hz));
  }

  /** Returns the time on a clock of another frequency, rounded down. */
  Timestamp at(BigInteger frequency) {
    return new Timestamp(new Ratio(ticks.multiply(frequency), hz).floor(), frequency);
  }

  /** Returns the whole seconds since the epoch, rounded down. */
  public long seconds() {
    BigInteger seconds = at(BigInteger.ONE).ticks;
    if (seconds.bitLength() >= Long.SIZE - 1) {
      throw unrepresentable();
    }
    return seconds.longValue();
  }

  /** Returns the nanoseconds past {@link #seconds}. */
  public int nanos() {
    return at(BILLION).ticks.mod(BILLION).intValue();
  }

  double toDouble() {
    return new Ratio(ticks, hz).toDouble();
  }

  boolean isWholeSeconds() {
    return hz.equals(BigInteger.ONE);
  }

  /** Returns whether the list form, which counts picoseconds, loses nothing. */
  boolean fitsList() {
    return TRILLION.mod(hz).signum() == 0;
  }

  /** Returns (TICKS . HZ). */
  Cons toPair() {
    return new Cons(Arithmetic.normalize(ticks), Arithmetic.normalize(hz));
  }

  /** Returns (HIGH LOW MICROSECONDS PICOSECONDS). */
  public Object toList() {
    BigInteger seconds = at(BigInteger.ONE).ticks;
    long picos = at(TRILLION).ticks.mod(TRILLION).longValue();
    return Lists.of(high(seconds), low(seconds), picos / 1_000_000, picos % 1_000_000);
  }

  /** Returns (HIGH LOW). */
  Object toShortList() {
    BigInteger seconds = at(BigInteger.ONE).ticks;
    return Lists.of(high(seconds), low(seconds));
  }

  private static Object high(BigInteger seconds) {
    return Arithmetic.normalize(seconds.shiftRight(LOW_BITS));
  }

  private static Object low(BigInteger seconds) {
    return seconds.longValue() & ((1 << LOW_BITS) - 1);
  }
}
