package org.jelisp.api;

/**
 * A call was stopped from outside. Lisp cannot catch that, and its cleanup forms do not run.
 * Dynamic bindings are undone; all else that the code did stays done.
 */
public final class StoppedException extends RuntimeException {
  /** Why a call was stopped. */
  public enum Reason {
    /** It used up {@link ElispBuilder#stepLimit}. */
    STEP_LIMIT("The step budget ran out"),
    /** It outlasted {@link ElispBuilder#timeLimit}. */
    TIME_LIMIT("The time budget ran out"),
    /** {@link Elisp#interrupt} was called, or the calling thread was interrupted. */
    INTERRUPTED("The evaluation was interrupted");

    private final String message;

    Reason(String message) {
      this.message = message;
    }
  }

  private final Reason reason;

  StoppedException(Reason reason) {
    super(reason.message);
    this.reason = reason;
  }

  /** Returns why the call was stopped. */
  public Reason reason() {
    return reason;
  }
}
