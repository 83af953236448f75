package org.jelisp.builtins.numbers;

import java.math.BigInteger;
import org.jelisp.data.Arithmetic;
import org.jelisp.data.Symbol;
import org.jelisp.data.errors.LispSignal;
import org.jelisp.data.errors.Signals;
import org.jelisp.eval.Interpreter;

/** Keeps large integers within {@code integer-width} and charges their work to the budget. */
public final class Bignums {
  private static final long ALWAYS_ALLOWED_BITS = 128;
  private static final long DEFAULT_BITS = 1 << 16;

  /** One operation cannot be interrupted, and at this size it still ends within seconds. */
  private static final long MAX_BITS = 1 << 22;

  private final Interpreter lisp;
  private final Symbol integerWidth;

  public Bignums(Interpreter lisp) {
    this.lisp = lisp;
    this.integerWidth = lisp.intern("integer-width");
  }

  static LispSignal overflow() {
    return Signals.of("overflow-error");
  }

  /** Returns the Lisp integer for the result of an operation, or signals if it is too wide. */
  Number result(BigInteger value) {
    if (value.bitLength() >= Long.SIZE) {
      requireRoom(value.abs().bitLength());
    }
    return Arithmetic.normalize(value);
  }

  /** Signals unless an integer may have so many bits; to be called before making it. */
  void requireRoom(double bits) {
    long width = lisp.valueOrNil(integerWidth) instanceof Long n ? n : DEFAULT_BITS;
    if (bits > Math.min(Math.max(width, ALWAYS_ALLOWED_BITS), MAX_BITS)) {
      throw overflow();
    }
    lisp.budget().spend((long) bits / Long.SIZE);
  }
}
