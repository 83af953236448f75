package org.jelisp.eval;

/** The work of a special form such as {@code save-excursion}; see {@link Analyzer#scoped}. */
public interface ScopedForm {
  /** Runs before the body, and returns what to run after it, however it ends. */
  Runnable enter();
}
