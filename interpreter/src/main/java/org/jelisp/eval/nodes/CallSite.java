package org.jelisp.eval.nodes;

import static org.jelisp.data.Symbol.NIL;

import org.jelisp.data.Symbol;
import org.jelisp.data.errors.LispSignal;
import org.jelisp.data.errors.NonLocalExit;
import org.jelisp.data.lists.Lists;
import org.jelisp.eval.Analyzer;
import org.jelisp.eval.Calls;
import org.jelisp.eval.Exits;
import org.jelisp.eval.macros.Macros;

/** A place where a function is called: it gives errors their position and backtrace entry. */
final class CallSite {
  private final Calls calls;
  final Macros macros;
  final Exits exits;
  final Symbol symbol;
  private final Object expected;
  private final int position;
  private final boolean mayUnwind;

  CallSite(Analyzer analyzer, Symbol symbol) {
    this.calls = analyzer.lisp.calls();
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
  Object run(Object function, Node body, Object[] frame, int count) {
    NonLocalExit exit;
    try {
      Object value = calls.run(body, frame);
      if (value != Exits.UNWINDING) {
        return value;
      }
      exit = exits.pending();
    } catch (NonLocalExit thrown) {
      exit = thrown;
    }
    return exit instanceof LispSignal
        ? leave(exit, function, argumentsIn(frame, count))
        : leave(exit);
  }

  private static Object[] argumentsIn(Object[] frame, int count) {
    Object[] arguments = new Object[count];
    for (int i = 0; i < count; i++) {
      arguments[i] = new VariableNodes.Local(i + 1).eval(frame);
    }
    return arguments;
  }

  Object call(Object function, Object target, int count, Object a, Object b, Object c, Object d) {
    NonLocalExit exit;
    try {
      Object value = calls.enter(function, target, count, a, b, c, d);
      if (value != Exits.UNWINDING) {
        return value;
      }
      exit = exits.pending();
    } catch (NonLocalExit thrown) {
      exit = thrown;
    }
    return exit instanceof LispSignal
        ? leave(exit, function, Calls.array(count, a, b, c, d))
        : leave(exit);
  }

  Object apply(Object function, Object[] arguments) {
    NonLocalExit exit;
    try {
      Object value = calls.enter(function, arguments);
      if (value != Exits.UNWINDING) {
        return value;
      }
      exit = exits.pending();
    } catch (NonLocalExit thrown) {
      exit = thrown;
    }
    return leave(exit, function, arguments);
  }

  Object leave(NonLocalExit exit, int count, Object a, Object b, Object c, Object d) {
    return leave(exit, symbol, Calls.array(count, a, b, c, d));
  }

  private Object leave(NonLocalExit exit, Object function, Object[] arguments) {
    if (exit instanceof LispSignal signal) {
      signal.leave(function, Lists.of(arguments), position);
    }
    return leave(exit);
  }

  Object leave(NonLocalExit exit) {
    if (exit instanceof LispSignal signal) {
      signal.at(position);
    }
    return exits.leave(exit, mayUnwind);
  }
}
