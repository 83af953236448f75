package org.jelisp.eval.host;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Ends an evaluation for good: Lisp cannot catch it, and cleanup forms do not run. */
public abstract sealed class Halt extends RuntimeException {
  private Halt(String message, @Nullable Throwable cause) {
    super(message, cause, false, false);
  }

  /** Lisp called {@code kill-emacs}. */
  public static final class Exit extends Halt {
    private final int status;

    public Exit(int status) {
      super("Exit with status " + status, null);
      this.status = status;
    }

    public int status() {
      return status;
    }
  }

  /** The {@link Budget} ran out, or the host stopped the evaluation. */
  public static final class OverBudget extends Halt {
    OverBudget(String message) {
      super(message, null);
    }
  }

  /** A standard stream cannot be written, as when a pipe is closed. */
  public static final class OutputFailed extends Halt {
    OutputFailed(IOException cause) {
      super("Cannot write output: " + cause.getMessage(), cause);
    }
  }
}
