package org.jelisp.builtins.time;

import static org.jelisp.data.Symbol.NIL;

import java.util.concurrent.locks.LockSupport;
import org.jelisp.data.errors.Expect;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.Opt;
import org.jelisp.eval.Primitive;

/** Waiting, which is when timers run. */
public final class Waiting {
  /** How long a sleep goes without a look at timers, the budget and interruption. */
  private static final double NAP_NANOS = 5e6;

  private final Interpreter lisp;

  public Waiting(Interpreter lisp) {
    this.lisp = lisp;
  }

  /** Wait for SECONDS, which may be a float, plus MILLISECONDS. Timers that fall due are run. */
  @Primitive("sleep-for")
  void sleep(double seconds, @Opt Object milliseconds) {
    double nanos = 1e9 * seconds + (milliseconds == NIL ? 0 : 1e6 * Expect.fixnum(milliseconds));
    lisp.host().flush();
    long start = System.nanoTime();
    for (double left = nanos; left > 0; left = nanos - (System.nanoTime() - start)) {
      LockSupport.parkNanos((long) Math.min(left, NAP_NANOS));
      lisp.budget().check();
      if (lisp.valueOrNil(lisp.intern("timer-list")) != NIL) {
        lisp.call("timer--run-due");
      }
    }
  }
}
