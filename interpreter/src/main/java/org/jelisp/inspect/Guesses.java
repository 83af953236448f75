package org.jelisp.inspect;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jelisp.data.Symbol;

/**
 * Keeps track of values that may be others in Emacs, because something on the way to them is
 * unknown here. No such value is judged.
 */
public final class Guesses {
  private static final int MAX_DEPTH = 16;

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
    return count != mark || readsGuess(expression, 0);
  }

  private boolean readsGuess(Object code, int depth) {
    if (code instanceof Symbol variable) {
      return isGuess(variable);
    }
    List<Object> parts = depth < MAX_DEPTH ? Forms.properList(code) : null;
    if (parts == null || Forms.quotedSymbol(code) != null || Forms.head(code).equals("quote")) {
      return false;
    }
    // A head names a function, and a closure's environment lists names that it may never read.
    int start = Forms.head(code).equals("closure") ? 2 : parts.get(0) instanceof Symbol ? 1 : 0;
    return parts.stream().skip(start).anyMatch(part -> readsGuess(part, depth + 1));
  }
}
