package org.jelisp.syntax;

import org.jelisp.data.LispString;
import org.jelisp.data.errors.LispSignal;
import org.jelisp.data.errors.Signals;
import org.jelisp.data.lists.Lists;

/** Text that cannot be read: the error that Emacs signals for it, and where it is. */
public final class SyntaxError extends LispSignal {
  private static final String END_OF_FILE = "end-of-file";

  private final int offset;

  private SyntaxError(String condition, Object data, int offset) {
    super(Signals.symbol(condition), data);
    this.offset = offset;
  }

  static SyntaxError invalid(String detail, int offset) {
    return new SyntaxError("invalid-read-syntax", Lists.of(LispString.of(detail)), offset);
  }

  static SyntaxError plain(String message, int offset) {
    return new SyntaxError("error", Lists.of(LispString.of(message)), offset);
  }

  static SyntaxError incomplete(Object data, int formStart) {
    return new SyntaxError(END_OF_FILE, data, formStart);
  }

  /** Tells whether the text ended inside a form, so that more text could mend it. */
  public boolean isIncomplete() {
    return name().equals(END_OF_FILE);
  }

  /** Returns the offset of the fault, or for incomplete text of the top-level form left open. */
  public int offset() {
    return offset;
  }
}
