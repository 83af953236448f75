package org.jelisp.builtins.load;

import java.util.Collections;
import java.util.List;
import org.jelisp.data.Cons;
import org.jelisp.data.Equality;
import org.jelisp.data.LispString;
import org.jelisp.data.Symbol;
import org.jelisp.data.lists.ListBuilder;
import org.jelisp.data.lists.Lists;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.Variables;

/** Keeps `load-history', the record of what each file has defined. */
public final class LoadHistory {
  private final Interpreter lisp;
  private final Symbol current;
  private final Symbol history;

  public LoadHistory(Interpreter lisp) {
    this.lisp = lisp;
    this.current = lisp.names().currentLoadList;
    this.history = lisp.intern("load-history");
  }

  /** Starts the entry for a file, for as long as {@code bindings} last. */
  void begin(Variables.Binding bindings, LispString file) {
    bindings.and(current, Lists.of(file));
  }

  /** Moves the entry for the current file into the history, in place of an earlier one. */
  void commit() {
    Object earlier = lisp.variables().find(history);
    List<Object> entry = Lists.elements(lisp.valueOrNil(current));
    if (earlier == null || entry.isEmpty()) {
      return;
    }
    Collections.reverse(entry);
    ListBuilder others = new ListBuilder();
    for (Object other : Lists.elements(earlier)) {
      if (!Equality.equal(Lists.carSafe(other), entry.get(0))) {
        others.add(other);
      }
    }
    lisp.set(history, new Cons(Lists.copyOf(entry), others.build()));
  }
}
