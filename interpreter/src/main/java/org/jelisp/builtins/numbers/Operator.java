package org.jelisp.builtins.numbers;

import java.math.BigInteger;

/** The operations that fold over any number of arguments, in each representation of a number. */
enum Operator {
  ADD,
  SUBTRACT,
  MULTIPLY,
  DIVIDE,
  AND,
  OR,
  XOR;

  boolean isBitwise() {
    return this == AND || this == OR || this == XOR;
  }

  /** Tells whether the result of {@link #apply(long, long)} is right. */
  boolean fitsLong(long x, long y) {
    return switch (this) {
      case ADD -> ((x ^ (x + y)) & (y ^ (x + y))) >= 0;
      case SUBTRACT -> ((x ^ y) & (x ^ (x - y))) >= 0;
      case MULTIPLY -> Math.multiplyHigh(x, y) == (x * y) >> (Long.SIZE - 1);
      case DIVIDE -> y != 0 && x != Long.MIN_VALUE;
      case AND, OR, XOR -> true;
    };
  }

  long apply(long x, long y) {
    return switch (this) {
      case ADD -> x + y;
      case SUBTRACT -> x - y;
      case MULTIPLY -> x * y;
      case DIVIDE -> x / y;
      case AND -> x & y;
      case OR -> x | y;
      case XOR -> x ^ y;
    };
  }

  BigInteger apply(BigInteger x, BigInteger y) {
    return switch (this) {
      case ADD -> x.add(y);
      case SUBTRACT -> x.subtract(y);
      case MULTIPLY -> x.multiply(y);
      case DIVIDE -> x.divide(Rounding.nonZero(y));
      case AND -> x.and(y);
      case OR -> x.or(y);
      case XOR -> x.xor(y);
    };
  }

  double applyToFloats(double x, double y) {
    return switch (this) {
      case ADD -> x + y;
      case SUBTRACT -> x - y;
      case MULTIPLY -> x * y;
      case DIVIDE -> x / y;
      case AND, OR, XOR -> throw new IllegalStateException(this + " takes integers");
    };
  }
}
