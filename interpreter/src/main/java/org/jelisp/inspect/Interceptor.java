package org.jelisp.inspect;

import static org.jelisp.data.Symbol.NIL;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jelisp.data.Symbol;
import org.jelisp.data.errors.Signals;
import org.jelisp.data.lists.Lists;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.Primitive;

/** Lets Java code stand between inspected code and the Lisp functions that it calls. */
public final class Interceptor {
  /** A call on its way to the function's real definition. */
  final class Call {
    private final Object definition;
    private final Object[] arguments;

    private Call(Object definition, Object[] arguments) {
      this.definition = definition;
      this.arguments = arguments;
    }

    /** Returns an argument, or nil if there are too few. */
    Object argument(int index) {
      return index < arguments.length ? arguments[index] : NIL;
    }

    List<Object> argumentsFrom(int index) {
      return Arrays.asList(arguments).subList(Math.min(index, arguments.length), arguments.length);
    }

    Object proceed() {
      return proceedWith(arguments);
    }

    Object proceedWith(Object... others) {
      return lisp.apply(definition, others);
    }
  }

  /** Stands in for a function, and returns the value of the call. */
  interface Handler {
    Object handle(Call call);
  }

  private final Interpreter lisp;
  private final List<Handler> handlers = new ArrayList<>();

  public Interceptor(Interpreter lisp) {
    this.lisp = lisp;
  }

  /** Returns a Lisp function that has {@code handler} stand in for {@code definition}. */
  Object wrap(Object definition, Handler handler) {
    handlers.add(handler);
    Symbol arguments = lisp.intern("arguments");
    Object body =
        Lists.of(
            lisp.intern("inspect--intercept"),
            handlers.size() - 1L,
            Lists.of(lisp.intern("quote"), definition),
            arguments);
    return lisp.eval(
        Lists.of(
            lisp.names().function,
            Lists.of(lisp.names().lambda, Lists.of(lisp.intern("&rest"), arguments), body)));
  }

  /** Has Java code get the arguments of each call of a function, and the means to make the call. */
  public void surround(String function, BiFunction<List<Object>, Supplier<Object>, Object> code) {
    Symbol name = lisp.intern(function);
    name.setFunction(
        wrap(name.function(), call -> code.apply(call.argumentsFrom(0), call::proceed)));
  }

  /** Returns a Lisp function that hands its arguments to Java code. */
  public Object function(Function<List<Object>, Object> code) {
    return wrap(NIL, call -> code.apply(call.argumentsFrom(0)));
  }

  /** Have the inspector's handler number INDEX carry out a call of DEFINITION with ARGUMENTS. */
  @Primitive("inspect--intercept")
  Object intercept(long index, Object definition, Object arguments) {
    if (index < 0 || index >= handlers.size()) {
      throw Signals.argsOutOfRange(index);
    }
    return handlers.get((int) index).handle(new Call(definition, Lists.toArray(arguments)));
  }
}
