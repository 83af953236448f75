package org.jelisp.builtins.core;

import static org.jelisp.data.Symbol.NIL;

import java.util.Arrays;
import org.jelisp.data.Symbol;
import org.jelisp.data.errors.LispSignal;
import org.jelisp.data.errors.Signals;
import org.jelisp.data.lists.Lists;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.Opt;
import org.jelisp.eval.Primitive;

/** Evaluating, calling, expanding and leaving. */
final class EvalPrimitives {
  private EvalPrimitives() {}

  /** Evaluate FORM. LEXICAL is nil for dynamic binding, or t or an alist for lexical binding. */
  @Primitive("eval")
  static Object eval(Interpreter lisp, Object form, @Opt Object lexical) {
    return lisp.eval(form, lexical);
  }

  /** Call FUNCTION with ARGUMENTS. */
  @Primitive("funcall")
  static Object funcall(Interpreter lisp, Object function, Object... arguments) {
    return lisp.apply(function, arguments);
  }

  /** Call FUNCTION with ARGUMENTS, the last of which is a list of further arguments. */
  @Primitive("apply")
  static Object apply(Interpreter lisp, Object function, Object... arguments) {
    if (arguments.length == 0) {
      return lisp.apply(Lists.car(function), Lists.toArray(Lists.cdr(function)));
    }
    int leading = arguments.length - 1;
    Object[] spread = Lists.toArray(arguments[leading]);
    if (leading == 0) {
      return lisp.apply(function, spread);
    }
    Object[] all = Arrays.copyOf(arguments, leading + spread.length);
    System.arraycopy(spread, 0, all, leading, spread.length);
    return lisp.apply(function, all);
  }

  /** Return ARGUMENT. */
  @Primitive("identity")
  static Object identity(Object argument) {
    return argument;
  }

  /** Leave the innermost catch for TAG, which then returns VALUE. */
  @Primitive("throw")
  static void throwTo(Interpreter lisp, Object tag, Object value) {
    throw lisp.exits().exitTo(tag, value);
  }

  /** Signal the condition named SYMBOL, with DATA. If SYMBOL is nil, DATA is a whole error. */
  @Primitive("signal")
  static void signal(Interpreter lisp, Object symbol, Object data) {
    if (symbol != NIL) {
      throw new LispSignal(Symbol.from(symbol), data);
    }
    throw data == NIL
        ? new LispSignal(lisp.names().error, NIL)
        : new LispSignal(Symbol.from(Lists.car(data)), Lists.cdr(data));
  }

  /**
   * Call BODY with the HANDLERS of `handler-bind' in force: lists of conditions and functions in
   * turn.
   */
  @Primitive("handler-bind-1")
  static Object withHandlers(Interpreter lisp, Object body, Object... handlers) {
    if (handlers.length % 2 != 0) {
      throw Signals.error("Trailing CONDITIONS without HANDLER in ‘handler-bind‘");
    }
    try (var level = lisp.handlers().bind(handlers)) {
      return lisp.call(body);
    }
  }

  /** Expand FORM once if it is a macro call. ENVIRONMENT is an alist of local macros. */
  @Primitive("macroexpand-1")
  static Object expandOnce(Interpreter lisp, Object form, @Opt Object environment) {
    return lisp.macros().expandOnce(form, environment);
  }

  /** Expand FORM until it is no macro call. ENVIRONMENT is an alist of local macros. */
  @Primitive("macroexpand")
  static Object expand(Interpreter lisp, Object form, @Opt Object environment) {
    return lisp.macros().expand(form, environment);
  }

  /** Expand all macro calls within FORM. ENVIRONMENT is an alist of local macros. */
  @Primitive("macroexpand-all")
  static Object expandAll(Interpreter lisp, Object form, @Opt Object environment) {
    return lisp.macros().expandAll(form, environment);
  }

  /** Return how many Lisp functions are running. */
  @Primitive("jelisp--call-depth")
  static int callDepth(Interpreter lisp) {
    return lisp.stack().depth();
  }
}
