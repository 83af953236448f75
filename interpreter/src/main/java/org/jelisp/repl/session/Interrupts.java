package org.jelisp.repl.session;

import org.jelisp.eval.Interpreter;
import org.jelisp.eval.host.Budget;

/**
 * Ctrl-C during one evaluation: the first signals `quit', and the next halts even code that catches
 * it.
 */
public final class Interrupts {
  private enum Stage {
    IDLE,
    RUNNING,
    ASKED_TO_QUIT
  }

  private final Budget budget;
  private Stage stage = Stage.IDLE;

  public Interrupts(Interpreter lisp) {
    this.budget = lisp.budget();
  }

  /** Any thread may call this. Between evaluations it does nothing. */
  public synchronized void press() {
    if (stage == Stage.RUNNING) {
      stage = Stage.ASKED_TO_QUIT;
      budget.requestQuit();
    } else if (stage == Stage.ASKED_TO_QUIT) {
      budget.requestStop();
    }
  }

  void allowDuring(Runnable evaluation) {
    enter(Stage.RUNNING);
    try {
      evaluation.run();
    } finally {
      enter(Stage.IDLE);
    }
  }

  private synchronized void enter(Stage next) {
    stage = next;
    budget.limit(Budget.UNLIMITED, Budget.UNLIMITED);
  }
}
