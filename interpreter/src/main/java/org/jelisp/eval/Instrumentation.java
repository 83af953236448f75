package org.jelisp.eval;

import java.util.function.Supplier;
import org.jelisp.data.Cons;
import org.jelisp.data.Symbol;
import org.jspecify.annotations.Nullable;

/**
 * Lets a tool stand around pieces of code while they run. It is asked during analysis, and only of
 * code that was read from a source; a position is that of the nearest list that the source has.
 */
public interface Instrumentation {
  /** Runs a piece of code, or does not, and gives its value. */
  interface Probe {
    Object run(Supplier<Object> code);
  }

  /** Returns the probe for a form whose value is thrown away. */
  Probe statement(Object form, int position);

  /** Returns the probe for a call or special form whose macros are expanded, if it needs one. */
  @Nullable Probe call(Cons form, int position);

  /** Returns the probe for one pair of a {@code setq}. */
  Probe assignment(Symbol variable, Object expression, boolean lexical, int position);
}
