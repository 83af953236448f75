package org.jelisp.builtins.numbers;

import static org.jelisp.data.Symbol.NIL;

import org.jelisp.data.Arithmetic;
import org.jelisp.data.Cons;
import org.jelisp.data.errors.Expect;
import org.jelisp.data.errors.Signals;
import org.jelisp.eval.Opt;
import org.jelisp.eval.Primitive;

/** Roots, logarithms, trigonometry and the parts of a float. */
public final class FloatFunctions {
  private static final long NEGATIVE_NAN_BITS = 0xfff8000000000000L;
  private static final int SUBNORMAL_SHIFT = 64;

  private FloatFunctions() {}

  /** Return NUMBER as a float. */
  @Primitive("float")
  static double toFloat(double number) {
    return number;
  }

  /** Return the square root of NUMBER. */
  @Primitive("sqrt")
  static double sqrt(double number) {
    return signNaN(Math.sqrt(number), number, 0);
  }

  /** Return e raised to POWER. */
  @Primitive("exp")
  static double exp(double power) {
    return Math.exp(power);
  }

  /** Return the logarithm of NUMBER to BASE, by default the natural one. */
  @Primitive("log")
  static double log(double number, @Opt Object base) {
    if (base == NIL) {
      return signNaN(Math.log(number), number, 0);
    }
    double radix = Expect.number(base);
    if (radix == 2 && number > 0 && Double.isFinite(number)) {
      // Taking the exponent out first makes the result exact for powers of two.
      int exponent = exponent(number / Math.sqrt(2)) + 1;
      return exponent + Math.log(Math.scalb(number, -exponent)) / Math.log(2);
    }
    return radix == 10
        ? StrictMath.log10(number)
        : signNaN(Math.log(number) / Math.log(radix), number, radix);
  }

  /** Return the sine of ANGLE, which is in radians. */
  @Primitive("sin")
  static double sin(double angle) {
    return signNaN(Math.sin(angle), angle, 0);
  }

  /** Return the cosine of ANGLE, which is in radians. */
  @Primitive("cos")
  static double cos(double angle) {
    return signNaN(Math.cos(angle), angle, 0);
  }

  /** Return the tangent of ANGLE, which is in radians. */
  @Primitive("tan")
  static double tan(double angle) {
    return signNaN(Math.tan(angle), angle, 0);
  }

  /** Return the angle whose sine is NUMBER. */
  @Primitive("asin")
  static double asin(double number) {
    return Math.abs(number) > 1 ? Double.NaN : Math.asin(number);
  }

  /** Return the angle whose cosine is NUMBER. */
  @Primitive("acos")
  static double acos(double number) {
    return Math.abs(number) > 1 ? Double.NaN : Math.acos(number);
  }

  /** Return the angle whose tangent is Y, or if X is given the angle of the point (X, Y). */
  @Primitive("atan")
  static double atan(double y, @Opt Object x) {
    return x == NIL ? Math.atan(y) : Math.atan2(y, Expect.number(x));
  }

  /** Return t if the float NUMBER is a NaN. */
  @Primitive("isnan")
  static boolean isNaN(Object number) {
    return Double.isNaN(requireFloat(number));
  }

  /** Return the float MAGNITUDE with the sign of the float SIGN. */
  @Primitive("copysign")
  static double copySign(Object magnitude, Object sign) {
    return Math.copySign(requireFloat(magnitude), requireFloat(sign));
  }

  /** Return (FRACTION . EXPONENT): NUMBER is FRACTION, from 0.5 up to 1, times 2 to EXPONENT. */
  @Primitive("frexp")
  static Cons split(double number) {
    int exponent = number == 0 || !Double.isFinite(number) ? 0 : exponent(number) + 1;
    return new Cons(Math.scalb(number, -exponent), (long) exponent);
  }

  /** Return FRACTION times 2 to the power EXPONENT, as a float. */
  @Primitive("ldexp")
  static double scale(double fraction, long exponent) {
    return Math.scalb(
        fraction, (int) Math.max(Integer.MIN_VALUE, Math.min(exponent, Integer.MAX_VALUE)));
  }

  /** Return the binary logarithm of the magnitude of NUMBER, rounded down. */
  @Primitive("logb")
  static Object binaryExponent(Object number) {
    double value = Expect.number(number);
    if (value == 0 || Arithmetic.isInfiniteOrNaN(number)) {
      return Double.isNaN(value) ? value : Math.log(Math.abs(value));
    }
    return number instanceof Double
        ? exponent(value)
        : Arithmetic.toBig(number).abs().bitLength() - 1L;
  }

  static double requireFloat(Object value) {
    if (value instanceof Double number) {
      return number;
    }
    throw Signals.wrongType("floatp", value);
  }

  /** Gives a NaN that arose from two ordinary numbers the minus sign that Emacs prints for it. */
  static double signNaN(double result, double x, double y) {
    boolean arose = Double.isNaN(result) && !Double.isNaN(x) && !Double.isNaN(y);
    return arose ? Double.longBitsToDouble(NEGATIVE_NAN_BITS) : result;
  }

  private static int exponent(double number) {
    return Math.abs(number) < Double.MIN_NORMAL
        ? Math.getExponent(Math.scalb(number, SUBNORMAL_SHIFT)) - SUBNORMAL_SHIFT
        : Math.getExponent(number);
  }
}
