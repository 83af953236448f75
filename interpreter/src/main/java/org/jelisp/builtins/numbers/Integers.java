package org.jelisp.builtins.numbers;

import java.math.BigInteger;
import java.nio.ByteOrder;
import org.jelisp.data.Arithmetic;
import org.jelisp.data.errors.Expect;
import org.jelisp.data.errors.Signals;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.Primitive;

/** Powers, shifts and the bits of an integer. */
public final class Integers {
  private final Bignums bignums;

  public Integers(Interpreter lisp) {
    this.bignums = lisp.part(Bignums.class);
  }

  /**
   * Return BASE raised to POWER: an integer if both are and POWER is not negative, else a float.
   */
  @Primitive("expt")
  Object power(Object base, Object power) {
    double x = Expect.number(base);
    double y = Expect.number(power);
    if (base instanceof Double || power instanceof Double || y < 0) {
      // Unlike Java's, C's pow takes these for 1.
      boolean isOne = x == 1 || (x == -1 && Double.isInfinite(y));
      return isOne ? 1.0 : FloatFunctions.signNaN(Math.pow(x, y), x, y);
    }
    BigInteger root = Arithmetic.toBig(base);
    if (Math.abs(x) <= 1) {
      return y == 0 ? 1L : Arithmetic.toBig(power).testBit(0) ? (long) x : (long) (x * x);
    }
    bignums.requireRoom(y * (root.abs().bitLength() - 1));
    return bignums.result(root.pow((int) y));
  }

  /** Return INTEGER shifted left by COUNT bits, or right, rounding down, if COUNT is negative. */
  @Primitive("ash")
  Object shift(Object integer, Object count) {
    if (integer instanceof Long value && count instanceof Long bits && bits < Long.SIZE) {
      if (bits <= 0) {
        return value >> -Math.max(bits, 1 - Long.SIZE);
      }
      if ((value << bits) >> bits == value) {
        return value << bits;
      }
    }
    BigInteger value = Arithmetic.toBig(integer);
    double bits = Arithmetic.toBig(count).doubleValue();
    if (value.signum() == 0) {
      return integer;
    }
    bignums.requireRoom(Math.max(0, bits));
    return bignums.result(value.shiftLeft((int) Math.max(bits, -value.bitLength())));
  }

  /** Like `ash', but a right shift takes a negative fixnum INTEGER as unsigned. */
  @Primitive("lsh")
  Object logicalShift(Object integer, Object count) {
    if (Arithmetic.compare(integer, 0L) >= 0 || Arithmetic.compare(count, 0L) >= 0) {
      return shift(integer, count);
    }
    if (!Expect.isFixnum(integer)) {
      throw Signals.argsOutOfRange(integer, count);
    }
    return shift((Long) integer - 2 * Expect.MOST_NEGATIVE_FIXNUM, count);
  }

  /** Return INTEGER with every bit inverted. */
  @Primitive("lognot")
  static Object not(Object integer) {
    return integer instanceof Long value ? (Object) ~value : Arithmetic.toBig(integer).not();
  }

  /** Return ?B if this machine stores the most significant byte first, else ?l. */
  @Primitive("byteorder")
  static long byteOrder() {
    return ByteOrder.nativeOrder().equals(ByteOrder.BIG_ENDIAN) ? 'B' : 'l';
  }

  /** Return how many bits of INTEGER are set, or are clear if it is negative. */
  @Primitive("logcount")
  static long countBits(Object integer) {
    return Arithmetic.toBig(integer).bitCount();
  }
}
