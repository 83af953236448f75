package org.jelisp.eval.nodes;

import static org.jelisp.data.Symbol.NIL;

import org.jelisp.data.Symbol;
import org.jelisp.data.errors.LispSignal;
import org.jelisp.data.errors.NonLocalExit;
import org.jelisp.data.lists.Lists;
import org.jelisp.eval.CallStack;
import org.jelisp.eval.Calls;
import org.jelisp.eval.Exits;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.Subr;
import org.jspecify.annotations.Nullable;

/**
 * A place where a function is called: it gives errors their position and backtrace entry.
 *
 * @param holder the symbol itself, or the one that it is an alias of
 * @param expected the holder's definition when the site was made
 * @param isAssumed whether that definition is taken for granted
 */
record CallSite(
    Interpreter lisp,
    Symbol symbol,
    Symbol holder,
    Object expected,
    boolean isAssumed,
    int position,
    boolean mayUnwind) {
  static CallSite of(Interpreter lisp, Symbol symbol, int position, boolean mayUnwind) {
    Symbol holder = symbol.peekFunction() instanceof Symbol alias && alias != NIL ? alias : symbol;
    return new CallSite(lisp, symbol, holder, holder.peekFunction(), false, position, mayUnwind);
  }

  /** Returns a site that expects the present definition. */
  CallSite updated() {
    return of(lisp, symbol, position, mayUnwind);
  }

  /** Returns a site that does not look at the definition, if that has never been changed. */
  CallSite assumingIntact() {
    if (!isIntact() || symbol.has(Symbol.REDEFINED) || holder.has(Symbol.REDEFINED)) {
      return this;
    }
    symbol.addFlags(Symbol.ASSUMED);
    holder.addFlags(Symbol.ASSUMED);
    return new CallSite(lisp, symbol, holder, expected, true, position, mayUnwind);
  }

  /** Tells whether the symbol still has the expected definition. */
  boolean isIntact() {
    return isAssumed
        || (holder.functionCell() == expected
            && (holder == symbol || symbol.functionCell() == holder));
  }

  String primitiveName() {
    return ((Subr) expected).spec().name();
  }

  Object call(Object a) {
    return call(1, a, NIL, NIL, NIL);
  }

  Object call(Object a, Object b) {
    return call(2, a, b, NIL, NIL);
  }

  Object call(Object a, Object b, Object c) {
    return call(3, a, b, c, NIL);
  }

  Object call(int count, Object a, Object b, Object c, Object d) {
    NonLocalExit exit;
    try {
      Object target = isAssumed ? expected : symbol.functionCell();
      Object value = lisp.calls().enter(symbol, target, position, count, a, b, c, d);
      if (value != Exits.UNWINDING) {
        return value;
      }
      exit = lisp.exits().pending();
    } catch (NonLocalExit thrown) {
      exit = thrown;
    }
    return leave(exit, count, a, b, c, d);
  }

  /** Returns the error for an argument that the expected primitive is known to refuse. */
  NonLocalExit refusal(Object argument) {
    call(argument);
    return lisp.exits().pending();
  }

  Object apply(Object function, Object[] arguments) {
    NonLocalExit exit;
    try {
      Object value = lisp.calls().enter(function, position, arguments);
      if (value != Exits.UNWINDING) {
        return value;
      }
      exit = lisp.exits().pending();
    } catch (NonLocalExit thrown) {
      exit = thrown;
    }
    return exit instanceof LispSignal ? leave(exit, function, Lists.of(arguments)) : leave(exit);
  }

  /** Runs a closure's body in a frame that holds the closure and {@code count} arguments. */
  Object run(Object function, Node body, boolean isNoted, Object[] frame, int count) {
    NonLocalExit exit = null;
    try {
      Object value =
          isNoted ? lisp.stack().run(function, body, frame, count, position) : body.exec(frame);
      if (value != Exits.UNWINDING) {
        return value;
      }
    } catch (NonLocalExit thrown) {
      exit = thrown;
    }
    return leaveFrame(exit, function, frame, count);
  }

  private Object leaveFrame(
      @Nullable NonLocalExit thrown, Object function, Object[] frame, int count) {
    NonLocalExit exit = thrown == null ? lisp.exits().pending() : thrown;
    return exit instanceof LispSignal
        ? leave(exit, function, CallStack.argumentsIn(frame, count))
        : lisp.exits().leave(exit, mayUnwind);
  }

  Object leave(NonLocalExit exit, int count, Object a, Object b, Object c, Object d) {
    return leave(exit, Calls.array(count, a, b, c, d));
  }

  Object leave(NonLocalExit exit, Object[] arguments) {
    return leave(exit, symbol, Lists.of(arguments));
  }

  private Object leave(NonLocalExit exit, Object function, Object arguments) {
    return leave(
        exit instanceof LispSignal signal
            ? lisp.calls().failed(signal, function, arguments, position)
            : exit);
  }

  Object leave(NonLocalExit exit) {
    return lisp.exits()
        .leave(
            exit instanceof LispSignal signal ? lisp.handlers().offer(signal.at(position)) : exit,
            mayUnwind);
  }
}
