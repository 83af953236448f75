package org.jelisp.eval;

import static org.jelisp.data.Symbol.NIL;

import java.util.Map;
import java.util.WeakHashMap;
import org.jelisp.data.Cons;
import org.jelisp.data.Lazy;
import org.jelisp.data.Symbol;
import org.jelisp.data.errors.LispSignal;
import org.jelisp.data.errors.NonLocalExit;
import org.jelisp.data.errors.Signals;
import org.jelisp.data.lists.Lists;

/** Finds what a function designator stands for, and calls it. */
public final class Calls {
  private static final int MAX_ALIAS_CHAIN = 1000;

  private final Interpreter lisp;
  private final Names names;
  private final Map<Cons, Lambda> listFunctions = new WeakHashMap<>();

  /** Grows whenever analysed code may have become stale. */
  public int epoch = 1;

  Calls(Interpreter lisp) {
    this.lisp = lisp;
    this.names = lisp.names();
  }

  Object call(Object function, int count, Object a, Object b, Object c, Object d) {
    try {
      return lisp.exits().settle(enter(function, likelyTarget(function), 0, count, a, b, c, d));
    } catch (LispSignal signal) {
      throw failed(signal, function, Lists.of(array(count, a, b, c, d)), 0);
    }
  }

  Object call(Object function, Object[] arguments) {
    try {
      return lisp.exits().settle(enter(function, 0, arguments));
    } catch (LispSignal signal) {
      throw failed(signal, function, Lists.of(arguments), 0);
    }
  }

  /** Notes that a signal has left a call, and returns the exit to go on with. */
  public NonLocalExit failed(LispSignal signal, Object function, Object arguments, int position) {
    var call = new LispSignal.Frame(designated(function), arguments, position);
    signal.leave(call);
    return lisp.handlers().offer(signal, call);
  }

  /** Calls {@code target}, the likely definition; the result may be {@link Exits#UNWINDING}. */
  public Object enter(
      Object function,
      Object target,
      int position,
      int count,
      Object a,
      Object b,
      Object c,
      Object d) {
    Object definition =
        target instanceof Closure || target instanceof Subr ? target : resolve(function);
    if (definition instanceof Closure closure) {
      return closure.enter(function, position, count, a, b, c, d);
    }
    Subr subr = (Subr) definition;
    return subr.isNoted()
        ? lisp.stack().run(function, subr, array(count, a, b, c, d), position)
        : subr.call(count, a, b, c, d);
  }

  public Object enter(Object function, int position, Object[] arguments) {
    Object target = resolve(function);
    if (target instanceof Closure closure) {
      return closure.enter(function, position, arguments);
    }
    Subr subr = (Subr) target;
    return subr.isNoted()
        ? lisp.stack().run(function, subr, arguments, position)
        : subr.call(arguments);
  }

  /** Returns the definition to call, unless it takes more than one step to find. */
  public static Object likelyTarget(Object function) {
    return function instanceof Symbol symbol ? symbol.functionCell() : function;
  }

  public static Object[] array(int count, Object a, Object b, Object c, Object d) {
    return switch (count) {
      case 0 -> new Object[0];
      case 1 -> new Object[] {a};
      case 2 -> new Object[] {a, b};
      case 3 -> new Object[] {a, b, c};
      default -> new Object[] {a, b, c, d};
    };
  }

  Object designated(Object function) {
    return function instanceof String name ? lisp.intern(name) : function;
  }

  /** Returns the closure or primitive to call, loading it if need be. */
  public Object resolve(Object designator) {
    Object function = designated(designator);
    Object definition = indirect(function);
    if (function instanceof Symbol symbol && isAutoload(definition)) {
      lisp.call("autoload-do-load", definition, symbol);
      definition = indirect(symbol);
    }
    if (definition instanceof Closure || definition instanceof Subr) {
      return definition;
    }
    if (definition instanceof Cons list && isLambdaList(list)) {
      return cachedClosureOf(list);
    }
    throw definition == NIL ? Signals.voidFunction(function) : Signals.invalidFunction(function);
  }

  /** Returns a closure that does what a (lambda ...) or (closure ...) list does. */
  public Closure closureOf(Cons list) {
    return closureOf(list, new Lambda(lisp, definitionOf(list)));
  }

  private Closure cachedClosureOf(Cons list) {
    Cons definition = definitionOf(list);
    Lambda code = listFunctions.get(list);
    if (code == null || !code.isMadeOf(definition)) {
      code = new Lambda(lisp, definition);
      listFunctions.put(list, code);
    }
    return closureOf(list, code);
  }

  private Closure closureOf(Cons list, Lambda code) {
    return new Closure(
        list.car, list.cdr, code, list.car == names.closure ? Lists.car(list.cdr) : NIL);
  }

  /** Returns the (ARGS . BODY) of a (lambda ...) or (closure ...) list. */
  public Cons definitionOf(Cons list) {
    if ((list.car == names.closure ? Lists.cdrSafe(list.cdr) : list.cdr)
        instanceof Cons definition) {
      return definition;
    }
    throw Signals.invalidFunction(list);
  }

  /** Follows a chain of function aliases; the result is nil if it ends nowhere. */
  public Object indirect(Object function) {
    Object definition = function;
    for (int links = 0; definition instanceof Symbol symbol && symbol != NIL; links++) {
      if (links > MAX_ALIAS_CHAIN) {
        throw Signals.of("cyclic-function-indirection", function);
      }
      definition = symbol.function();
    }
    return definition;
  }

  /** Like {@link #indirect}, for callers that only ask whether it is a macro or a primitive. */
  public Object peek(Object function) {
    return indirect(
        function instanceof Symbol symbol && symbol.peekFunction() instanceof Lazy lazy
            ? lazy
            : function);
  }

  public boolean isAutoload(Object definition) {
    return Lists.carSafe(definition) == names.autoload;
  }

  public boolean isLambdaList(Cons list) {
    return list.car == names.lambda || list.car == names.closure;
  }

  boolean isFunction(Object value) {
    Object definition = indirect(value);
    if (value instanceof Symbol && isAutoload(definition)) {
      return Lists.nth(4, definition) == NIL;
    }
    return definition instanceof Subr subr
        ? !subr.isSpecialForm()
        : definition instanceof Cons list && isLambdaList(list);
  }
}
