package org.jelisp.data.errors;

/** A {@code signal} or a {@code throw} on its way out. It carries no Java stack trace. */
public abstract class NonLocalExit extends RuntimeException {
  protected NonLocalExit() {
    super(null, null, false, false);
  }
}
