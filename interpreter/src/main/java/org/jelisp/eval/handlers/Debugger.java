package org.jelisp.eval.handlers;

import static org.jelisp.data.Symbol.NIL;
import static org.jelisp.data.Symbol.T;

import org.jelisp.data.Cons;
import org.jelisp.data.LispString;
import org.jelisp.data.Symbol;
import org.jelisp.data.errors.LispSignal;
import org.jelisp.data.lists.ListWalker;
import org.jelisp.data.lists.Lists;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.Primitive;
import org.jspecify.annotations.Nullable;

/** Decides whether an error calls the value of {@code debugger}, and calls it. */
public final class Debugger {
  private final Interpreter lisp;
  private final Symbol inhibit;
  private final Symbol inputEvents;
  private final Symbol eventsAtEntry;
  private @Nullable LispSignal debugged;

  public Debugger(Interpreter lisp) {
    this.lisp = lisp;
    this.inhibit = lisp.intern("inhibit-debugger");
    this.inputEvents = lisp.intern("num-nonmacro-input-events");
    this.eventsAtEntry = lisp.intern("internal-when-entered-debugger");
  }

  /** {@code clause} is the conditions of the clause that will catch the signal, if one will. */
  void consider(LispSignal signal, @Nullable Object clause) {
    boolean isExposed =
        clause == null
            || (clause instanceof Cons && Lists.memq(lisp.intern("debug"), clause) != NIL)
            || value("debug-on-signal") != NIL;
    if (isExposed
        && lisp.valueOrNil(inhibit) == NIL
        && isWanted(signal)
        && hasHadInput()
        && !isIgnored(signal)) {
      enter(signal);
    }
  }

  private Object value(String variable) {
    return lisp.valueOrNil(lisp.intern(variable));
  }

  private boolean isWanted(LispSignal signal) {
    if (signal.isA(lisp.intern("quit"), lisp.obarray())) {
      return lisp.valueOrNil(lisp.names().debugOnQuit) != NIL;
    }
    Object wanted = lisp.valueOrNil(lisp.names().debugOnError);
    return wanted instanceof Cons ? lisp.handlers().covers(wanted, signal) : wanted != NIL;
  }

  /** As in Emacs, a debugger that wants to be called again must count an input event. */
  private boolean hasHadInput() {
    return !(lisp.valueOrNil(eventsAtEntry) instanceof Long then
        && lisp.valueOrNil(inputEvents) instanceof Long now
        && then >= now);
  }

  private boolean isIgnored(LispSignal signal) {
    for (var walk = new ListWalker(value("debug-ignored-errors")); walk.nextCons(); ) {
      if (walk.car() instanceof LispString regexp
          ? messageMatches(regexp, signal)
          : signal.isA(walk.car(), lisp.obarray())) {
        return true;
      }
    }
    return false;
  }

  private boolean messageMatches(LispString regexp, LispSignal signal) {
    try (var bound = lisp.bind(lisp.intern("case-fold-search"), NIL).and(inhibit, T)) {
      Object message = lisp.call("error-message-string", signal.error(lisp.obarray()));
      return lisp.call("string-match-p", regexp, message) != NIL;
    }
  }

  private void enter(LispSignal signal) {
    LispSignal outer = debugged;
    debugged = signal;
    lisp.set(eventsAtEntry, lisp.valueOrNil(inputEvents));
    try (var bound = lisp.bind(inhibit, T)) {
      lisp.call(value("debugger"), lisp.names().error, signal.error(lisp.obarray()));
    } finally {
      debugged = outer;
    }
  }

  /**
   * Send ERROR, a list (SYMBOL . DATA), past every handler to the top level. If the debugger is
   * running on that very error, this happens when it returns, so the error keeps its place.
   */
  @Primitive("jelisp--send-to-top-level")
  void sendToTopLevel(Cons error) {
    if (debugged == null || debugged.error(lisp.obarray()) != error) {
      throw new LispSignal(Symbol.from(error.car), error.cdr).offered().passHandlersFrom(0);
    }
    debugged.passHandlersFrom(0);
  }
}
