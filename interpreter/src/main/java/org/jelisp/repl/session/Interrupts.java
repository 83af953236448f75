package org.jelisp.repl.session;

import java.util.concurrent.atomic.AtomicInteger;
import org.jelisp.eval.Budget;
import org.jelisp.eval.Interpreter;

/**
 * Ctrl-C during one evaluation: the first signals `quit', and the next halts even code that catches
 * it.
 */
public final class Interrupts {
  private final Budget budget;
  private final AtomicInteger presses = new AtomicInteger();

  public Interrupts(Interpreter lisp) {
    this.budget = lisp.budget();
  }

  /** Any thread may call this. */
  public void press() {
    if (presses.getAndIncrement() == 0) {
      budget.requestQuit();
    } else {
      budget.requestStop();
    }
  }

  /** Forgets the presses so far. */
  void reset() {
    presses.set(0);
    budget.limit(Budget.UNLIMITED, Budget.UNLIMITED);
  }
}
