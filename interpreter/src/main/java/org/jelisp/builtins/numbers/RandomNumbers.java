package org.jelisp.builtins.numbers;

import java.math.BigInteger;
import java.util.Random;
import org.jelisp.data.Arithmetic;
import org.jelisp.data.LispString;
import org.jelisp.data.Symbol;
import org.jelisp.data.errors.Expect;
import org.jelisp.data.errors.Signals;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.Opt;
import org.jelisp.eval.Primitive;

/** An interpreter's own sequence of pseudo-random numbers. */
public final class RandomNumbers {
  private Random generator = new Random();

  public RandomNumbers(Interpreter lisp) {}

  /**
   * Return a pseudo-random integer: from 0 up to LIMIT if that is a positive integer, else any
   * fixnum. A string for LIMIT starts a sequence that depends on it alone, and t starts a fresh
   * one.
   */
  @Primitive("random")
  Object random(@Opt Object limit) {
    if (limit instanceof Long bound && bound > 0) {
      return generator.nextLong(bound);
    }
    if (limit instanceof BigInteger bound) {
      if (bound.signum() < 0) {
        throw Signals.wrongType("natnump", limit);
      }
      // The extra bits make the bias of the remainder negligible.
      return Arithmetic.normalize(
          new BigInteger(bound.bitLength() + Long.SIZE, generator).mod(bound));
    }
    if (limit instanceof LispString seed) {
      generator = new Random(seed.textHash());
    } else if (limit == Symbol.T) {
      generator = new Random();
    }
    return generator.nextLong(Expect.MOST_NEGATIVE_FIXNUM, Expect.MOST_POSITIVE_FIXNUM + 1);
  }
}
