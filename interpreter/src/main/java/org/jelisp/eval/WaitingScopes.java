package org.jelisp.eval;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Set;
import org.jelisp.data.Symbol;

/**
 * The lexical variables around each running call of {@code load}, {@code eval} or the like. A
 * definition in what is loaded must not make one of them special.
 */
final class WaitingScopes {
  private final Deque<Set<Symbol>> scopes = new ArrayDeque<>();

  private final class Around implements ScopedForm, Runnable {
    private final Set<Symbol> names;

    Around(Set<Symbol> names) {
      this.names = names;
    }

    @Override
    public Runnable enter() {
      scopes.push(names);
      return this;
    }

    @Override
    public void run() {
      scopes.pop();
    }
  }

  /** Returns what keeps the names on record while a call runs. */
  ScopedForm around(Set<Symbol> names) {
    return new Around(names);
  }

  boolean binds(Symbol symbol) {
    for (Set<Symbol> names : scopes) {
      if (names.contains(symbol)) {
        return true;
      }
    }
    return false;
  }
}
