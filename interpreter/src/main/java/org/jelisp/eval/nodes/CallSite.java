package org.jelisp.eval.nodes;

import static org.jelisp.data.Symbol.NIL;

import org.jelisp.data.Symbol;
import org.jelisp.data.errors.LispSignal;
import org.jelisp.data.errors.NonLocalExit;
import org.jelisp.data.lists.Lists;
import org.jelisp.eval.Analyzer;
import org.jelisp.eval.CallStack;
import org.jelisp.eval.Calls;
import org.jelisp.eval.Exits;
import org.jelisp.eval.handlers.Handlers;
import org.jelisp.eval.macros.Macros;

/** A place where a function is called: it gives errors their position and backtrace entry. */
final class CallSite {
  private final Calls calls;
  private final CallStack stack;
  private final Handlers handlers;
  final Macros macros;
  final Exits exits;
  final Symbol symbol;
  private final Object expected;
  private final int position;
  private final boolean mayUnwind;

  CallSite(Analyzer analyzer, Symbol symbol) {
    this.calls = analyzer.lisp.calls();
    this.stack = analyzer.lisp.stack();
    this.handlers = analyzer.lisp.handlers();
    this.macros = analyzer.lisp.macros();
    this.exits = analyzer.lisp.exits();
    this.symbol = symbol;
    this.expected = symbol.function();
    this.position = analyzer.position();
    this.mayUnwind = analyzer.mayUnwind();
  }

  /** Tells whether the symbol still has the definition that it had at analysis. */
  boolean isIntact() {
    return symbol.functionCell() == expected;
  }

  Object call(Object a) {
    return call(symbol, symbol.functionCell(), 1, a, NIL, NIL, NIL);
  }

  Object call(Object a, Object b) {
    return call(symbol, symbol.functionCell(), 2, a, b, NIL, NIL);
  }

  Object call(Object a, Object b, Object c) {
    return call(symbol, symbol.functionCell(), 3, a, b, c, NIL);
  }

  /** Runs a closure's body in a frame that holds the closure and {@code count} arguments. */
  Object run(Object function, Node body, boolean isNoted, Object[] frame, int count) {
    NonLocalExit exit;
    try {
      Object value = stack.run(function, body, isNoted, frame, count, position);
      if (value != Exits.UNWINDING) {
        return value;
      }
      exit = exits.pending();
    } catch (NonLocalExit thrown) {
      exit = thrown;
    }
    return exit instanceof LispSignal
        ? leave(exit, function, CallStack.argumentsIn(frame, count))
        : leave(exit);
  }

  Object call(Object function, Object target, int count, Object a, Object b, Object c, Object d) {
    NonLocalExit exit;
    try {
      Object value = calls.enter(function, target, position, count, a, b, c, d);
      if (value != Exits.UNWINDING) {
        return value;
      }
      exit = exits.pending();
    } catch (NonLocalExit thrown) {
      exit = thrown;
    }
    return exit instanceof LispSignal
        ? leave(exit, function, Lists.of(Calls.array(count, a, b, c, d)))
        : leave(exit);
  }

  Object apply(Object function, Object[] arguments) {
    NonLocalExit exit;
    try {
      Object value = calls.enter(function, position, arguments);
      if (value != Exits.UNWINDING) {
        return value;
      }
      exit = exits.pending();
    } catch (NonLocalExit thrown) {
      exit = thrown;
    }
    return exit instanceof LispSignal ? leave(exit, function, Lists.of(arguments)) : leave(exit);
  }

  Object leave(NonLocalExit exit, int count, Object a, Object b, Object c, Object d) {
    return leave(exit, symbol, Lists.of(Calls.array(count, a, b, c, d)));
  }

  private Object leave(NonLocalExit exit, Object function, Object arguments) {
    return leave(
        exit instanceof LispSignal signal
            ? calls.failed(signal, function, arguments, position)
            : exit);
  }

  Object leave(NonLocalExit exit) {
    if (exit instanceof LispSignal signal) {
      signal.at(position);
    }
    return exits.leave(handlers.offer(exit), mayUnwind);
  }
}
