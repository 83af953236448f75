package org.jelisp.inspect;

import java.util.HashMap;
import java.util.Map;
import org.jelisp.data.Symbol;

/**
 * Keeps track of values that may be others in Emacs, because something on the way to them is
 * unknown here. No such value is judged.
 */
public final class Guesses {
  private final Map<Symbol, Boolean> variables = new HashMap<>();
  private long count;

  /** Notes that some code did not run as it would in Emacs. */
  void note() {
    count++;
  }

  long mark() {
    return count;
  }

  void note(Symbol variable, boolean guessed) {
    variables.put(variable, guessed);
  }

  /** Notes that the catalog lacks a variable's first value. */
  void noteStandIn(Symbol variable) {
    variables.putIfAbsent(variable, true);
  }

  /** Tells whether a variable holds a stand-in, or missed a value that it gets in Emacs. */
  public boolean isGuess(Symbol variable) {
    return variables.getOrDefault(variable, false);
  }

  /** Tells whether the value of an expression, which began to run at {@code mark}, is a guess. */
  boolean affect(Object expression, long mark) {
    return count != mark
        || (!Forms.isQuoted(expression)
            && Forms.find(expression, part -> part instanceof Symbol name && isGuess(name))
                != null);
  }
}
