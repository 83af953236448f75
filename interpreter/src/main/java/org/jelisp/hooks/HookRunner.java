package org.jelisp.hooks;

import static org.jelisp.data.Symbol.NIL;
import static org.jelisp.data.Symbol.T;

import org.jelisp.data.Cons;
import org.jelisp.data.Symbol;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.Primitive;
import org.jspecify.annotations.Nullable;

/** The functions that run a hook. */
public final class HookRunner {
  private enum Until {
    END,
    SUCCESS,
    FAILURE;

    boolean stopsAt(Object result) {
      return this != END && (result == NIL) == (this == FAILURE);
    }
  }

  private static final Object[] NO_ARGUMENTS = {};

  private final Interpreter lisp;

  public HookRunner(Interpreter lisp) {
    this.lisp = lisp;
  }

  /**
   * Call the functions of each of HOOKS in turn, with no arguments. A hook is a variable that holds
   * a function or a list of them; t in a buffer-local list stands for the global functions.
   */
  @Primitive("run-hooks")
  public void runHooks(Object... hooks) {
    for (Object hook : hooks) {
      run(Symbol.from(hook), Until.END, null, NO_ARGUMENTS);
    }
  }

  /** Call each function of HOOK with ARGUMENTS. */
  @Primitive("run-hook-with-args")
  void runWithArguments(Symbol hook, Object... arguments) {
    run(hook, Until.END, null, arguments);
  }

  /** Call the functions of HOOK with ARGUMENTS until one returns non-nil, and return that. */
  @Primitive("run-hook-with-args-until-success")
  @Nullable Object runUntilSuccess(Symbol hook, Object... arguments) {
    return run(hook, Until.SUCCESS, null, arguments);
  }

  /** Call the functions of HOOK with ARGUMENTS until one returns nil. Return t if none does. */
  @Primitive("run-hook-with-args-until-failure")
  boolean runUntilFailure(Symbol hook, Object... arguments) {
    return run(hook, Until.FAILURE, null, arguments) == null;
  }

  /**
   * Call WRAPPER with each function of HOOK followed by ARGUMENTS, until it returns non-nil, and
   * return that.
   */
  @Primitive("run-hook-wrapped")
  @Nullable Object runWrapped(Symbol hook, Object wrapper, Object... arguments) {
    return run(hook, Until.SUCCESS, wrapper, arguments);
  }

  /** Returns the result that stopped the run, or null if all functions ran. */
  private @Nullable Object run(
      Symbol hook, Until until, @Nullable Object wrapper, Object[] arguments) {
    return runValue(lisp.valueOrNil(hook), hook, until, wrapper, arguments);
  }

  /** {@code hook} supplies the global functions; it is null while they are being run. */
  private @Nullable Object runValue(
      Object value,
      @Nullable Symbol hook,
      Until until,
      @Nullable Object wrapper,
      Object[] arguments) {
    if (isSingleFunction(lisp, value)) {
      Object result = call(value, wrapper, arguments);
      return until.stopsAt(result) ? result : null;
    }
    for (Object rest = value; rest instanceof Cons cell; rest = cell.cdr) {
      lisp.budget().step();
      if (cell.car != T) {
        Object result = call(cell.car, wrapper, arguments);
        if (until.stopsAt(result)) {
          return result;
        }
      } else if (hook != null) {
        Object global = lisp.variables().findDefault(hook);
        Object result = global == null ? null : runValue(global, null, until, wrapper, arguments);
        if (result != null) {
          return result;
        }
      }
    }
    return null;
  }

  /** Tells whether a hook's value stands for one function, not for a list of them. */
  static boolean isSingleFunction(Interpreter lisp, Object value) {
    return value instanceof Cons list ? lisp.calls().isLambdaList(list) : value != NIL;
  }

  private Object call(Object function, @Nullable Object wrapper, Object[] arguments) {
    if (wrapper != null) {
      Object[] wrapped = new Object[arguments.length + 1];
      wrapped[0] = function;
      System.arraycopy(arguments, 0, wrapped, 1, arguments.length);
      return lisp.apply(wrapper, wrapped);
    }
    return switch (arguments.length) {
      case 0 -> lisp.call(function);
      case 1 -> lisp.call(function, arguments[0]);
      default -> lisp.apply(function, arguments.clone());
    };
  }
}
