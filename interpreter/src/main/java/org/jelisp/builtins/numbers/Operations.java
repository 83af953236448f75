package org.jelisp.builtins.numbers;

import java.math.BigInteger;
import org.jelisp.data.Arithmetic;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.Primitive;

/** Sums, products, quotients, remainders and bitwise combinations. */
public final class Operations {
  private final Interpreter lisp;

  public Operations(Interpreter lisp) {
    this.lisp = lisp;
  }

  /** Return the sum of NUMBERS. A marker counts as its position. */
  @Primitive("+")
  Object add(Object... numbers) {
    return fold(Operator.ADD, 0, numbers);
  }

  /** Return the first of NUMBERS less all the others, or the negation of a single one. */
  @Primitive("-")
  Object subtract(Object... numbers) {
    return numbers.length == 1 ? negate(numbers[0]) : fold(Operator.SUBTRACT, 0, numbers);
  }

  /** Return the product of NUMBERS. */
  @Primitive("*")
  Object multiply(Object... numbers) {
    return fold(Operator.MULTIPLY, 1, numbers);
  }

  /**
   * Return NUMBER divided by each of DIVISORS, or its reciprocal if there are none. The quotient is
   * rounded toward zero unless some argument is a float.
   */
  @Primitive("/")
  Object divide(Object number, Object... divisors) {
    Number quotient = Arithmetic.numberOrMarker(number);
    if (divisors.length == 0) {
      return combine(Operator.DIVIDE, 1L, quotient);
    }
    for (Object divisor : divisors) {
      if (divisor instanceof Double) {
        quotient = quotient.doubleValue();
      }
    }
    for (Object divisor : divisors) {
      quotient = combine(Operator.DIVIDE, quotient, Arithmetic.numberOrMarker(divisor));
    }
    return quotient;
  }

  /** Return NUMBER plus one. */
  @Primitive("1+")
  Object increment(Object number) {
    return combine(Operator.ADD, Arithmetic.numberOrMarker(number), 1L);
  }

  /** Return NUMBER minus one. */
  @Primitive("1-")
  Object decrement(Object number) {
    return combine(Operator.SUBTRACT, Arithmetic.numberOrMarker(number), 1L);
  }

  /** Return the magnitude of NUMBER. */
  @Primitive("abs")
  Object abs(Object number) {
    if (Rounding.number(number) instanceof Double value) {
      return Math.abs(value);
    }
    return Arithmetic.compare(number, 0L) < 0 ? negate(number) : number;
  }

  /** Return the remainder of the integer DIVIDEND over DIVISOR, with the sign of DIVIDEND. */
  @Primitive("%")
  static Object remainder(Object dividend, Object divisor) {
    Number x = Arithmetic.integerOrMarker(dividend);
    Number y = Arithmetic.integerOrMarker(divisor);
    if (x instanceof Long a && y instanceof Long b && b != 0) {
      return a % b;
    }
    return Arithmetic.normalize(
        Arithmetic.toBig(x).remainder(Rounding.nonZero(Arithmetic.toBig(y))));
  }

  /** Return the remainder of DIVIDEND over DIVISOR, with the sign of DIVISOR. Floats work too. */
  @Primitive("mod")
  static Object modulo(Object dividend, Object divisor) {
    if (dividend instanceof Long a && divisor instanceof Long b && b != 0) {
      return Math.floorMod(a, b);
    }
    Number x = Arithmetic.numberOrMarker(dividend);
    Number y = Arithmetic.numberOrMarker(divisor);
    if (x instanceof Double || y instanceof Double) {
      double modulus = y.doubleValue();
      double rest = FloatFunctions.signNaN(x.doubleValue() % modulus, x.doubleValue(), modulus);
      return (modulus < 0 ? rest > 0 : rest < 0) ? rest + modulus : rest;
    }
    BigInteger modulus = Rounding.nonZero(Arithmetic.toBig(y));
    BigInteger rest = Arithmetic.toBig(x).remainder(modulus);
    return Arithmetic.normalize(rest.signum() == -modulus.signum() ? rest.add(modulus) : rest);
  }

  /** Return the bits that are set in all of INTEGERS. */
  @Primitive("logand")
  Object and(Object... integers) {
    return fold(Operator.AND, -1, integers);
  }

  /** Return the bits that are set in any of INTEGERS. */
  @Primitive("logior")
  Object or(Object... integers) {
    return fold(Operator.OR, 0, integers);
  }

  /** Return the bits that are set in an odd number of INTEGERS. */
  @Primitive("logxor")
  Object xor(Object... integers) {
    return fold(Operator.XOR, 0, integers);
  }

  private Object negate(Object number) {
    if (number instanceof Double value) {
      return -value;
    }
    return combine(Operator.SUBTRACT, 0L, Arithmetic.numberOrMarker(number));
  }

  private Object fold(Operator operator, long identity, Object[] operands) {
    if (operands.length == 0) {
      return identity;
    }
    Number result = operand(operator, operands[0]);
    for (int i = 1; i < operands.length; i++) {
      Object next =
          operands[i] instanceof Long small ? small : Arithmetic.numberOrMarker(operands[i]);
      result = combine(operator, result, operand(operator, next));
    }
    return result;
  }

  private static Number operand(Operator operator, Object value) {
    if (value instanceof Long small) {
      return small;
    }
    return operator.isBitwise()
        ? Arithmetic.integerOrMarker(value)
        : Arithmetic.numberOrMarker(value);
  }

  private Number combine(Operator operator, Number left, Number right) {
    if (left instanceof Long x && right instanceof Long y && operator.fitsLong(x, y)) {
      return operator.apply(x, y);
    }
    if (left instanceof Double || right instanceof Double) {
      return operator.applyToFloats(left.doubleValue(), right.doubleValue());
    }
    return lisp.part(Bignums.class)
        .result(operator.apply(Arithmetic.toBig(left), Arithmetic.toBig(right)));
  }
}
