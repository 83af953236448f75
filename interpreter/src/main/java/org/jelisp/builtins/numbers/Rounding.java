package org.jelisp.builtins.numbers;

import static org.jelisp.data.Symbol.NIL;

import java.math.BigInteger;
import org.jelisp.data.Arithmetic;
import org.jelisp.data.Ratio;
import org.jelisp.data.errors.Signals;
import org.jelisp.eval.Opt;
import org.jelisp.eval.Primitive;

/** The four ways from a number, or an exact quotient, to a whole number. */
public final class Rounding {
  private enum Mode {
    FLOOR,
    CEILING,
    TRUNCATE,
    NEAREST;

    double apply(double value) {
      return switch (this) {
        case FLOOR -> Math.floor(value);
        case CEILING -> Math.ceil(value);
        case TRUNCATE -> value < 0 ? Math.ceil(value) : Math.floor(value);
        case NEAREST -> Math.rint(value);
      };
    }

    BigInteger apply(Ratio value) {
      return switch (this) {
        case FLOOR -> value.floor();
        case CEILING -> value.ceiling();
        case TRUNCATE -> value.truncate();
        case NEAREST -> value.round();
      };
    }
  }

  /** The float quotient of integers below this is near enough to round the right way. */
  private static final long SMALL = 1L << 51;

  private Rounding() {}

  /** Return the largest integer that is not above NUMBER, divided by DIVISOR if that is given. */
  @Primitive("floor")
  static Object floor(Object number, @Opt Object divisor) {
    return toInteger(Mode.FLOOR, number, divisor);
  }

  /** Return the smallest integer that is not below NUMBER, divided by DIVISOR if that is given. */
  @Primitive("ceiling")
  static Object ceiling(Object number, @Opt Object divisor) {
    return toInteger(Mode.CEILING, number, divisor);
  }

  /** Return the integer part of NUMBER, divided by DIVISOR if that is given. */
  @Primitive("truncate")
  static Object truncate(Object number, @Opt Object divisor) {
    return toInteger(Mode.TRUNCATE, number, divisor);
  }

  /** Return the integer nearest to NUMBER, divided by DIVISOR if that is given. Ties go to even. */
  @Primitive("round")
  static Object round(Object number, @Opt Object divisor) {
    return toInteger(Mode.NEAREST, number, divisor);
  }

  /** Return the float NUMBER rounded down, as a float. */
  @Primitive("ffloor")
  static double floatFloor(Object number) {
    return Mode.FLOOR.apply(FloatFunctions.requireFloat(number));
  }

  /** Return the float NUMBER rounded up, as a float. */
  @Primitive("fceiling")
  static double floatCeiling(Object number) {
    return Mode.CEILING.apply(FloatFunctions.requireFloat(number));
  }

  /** Return the float NUMBER rounded toward zero, as a float. */
  @Primitive("ftruncate")
  static double floatTruncate(Object number) {
    return Mode.TRUNCATE.apply(FloatFunctions.requireFloat(number));
  }

  /** Return the whole number nearest to the float NUMBER, as a float. Ties go to even. */
  @Primitive("fround")
  static double floatRound(Object number) {
    return Mode.NEAREST.apply(FloatFunctions.requireFloat(number));
  }

  static Number number(Object value) {
    if (value instanceof Number number) {
      return number;
    }
    throw Signals.wrongType("numberp", value);
  }

  static BigInteger nonZero(BigInteger divisor) {
    if (divisor.signum() == 0) {
      throw Signals.arithError();
    }
    return divisor;
  }

  private static Object toInteger(Mode mode, Object value, Object by) {
    Number dividend = number(value);
    if (by == NIL && isSmall(dividend)) {
      return (long) mode.apply(dividend.doubleValue());
    }
    Number divisor = number(by == NIL ? (Object) 1L : by);
    if (divisor.doubleValue() == 0) {
      throw Signals.arithError();
    }
    if (dividend instanceof Long x && divisor instanceof Long y && isSmall(x) && isSmall(y)) {
      return (long) mode.apply(x.doubleValue() / y.doubleValue());
    }
    if (Arithmetic.isInfiniteOrNaN(dividend) || Double.isNaN(divisor.doubleValue())) {
      throw Bignums.overflow();
    }
    if (Arithmetic.isInfiniteOrNaN(divisor)) {
      return 0L;
    }
    return Arithmetic.normalize(mode.apply(Ratio.of(dividend).divide(Ratio.of(divisor))));
  }

  private static boolean isSmall(Number number) {
    return Math.abs(number.doubleValue()) < SMALL;
  }
}
