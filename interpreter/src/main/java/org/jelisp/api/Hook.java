package org.jelisp.api;

import java.util.Objects;
import org.jelisp.data.Cons;
import org.jelisp.data.Symbol;
import org.jelisp.data.lists.Lists;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.Subr;
import org.jspecify.annotations.Nullable;

/** A hook: a variable that holds functions to call when something happens. */
public final class Hook {
  private final Gateway gateway;
  private final Interpreter lisp;
  private final Symbol symbol;

  Hook(Gateway gateway, Symbol symbol) {
    this.gateway = gateway;
    this.lisp = gateway.lisp();
    this.symbol = symbol;
  }

  /** Returns the name of the variable. */
  public String name() {
    return symbol.name();
  }

  /** Adds an action that ignores any arguments and returns nil, as {@code add-hook} does. */
  public Registration add(Runnable action) {
    Objects.requireNonNull(action);
    return add(
        arguments -> {
          action.run();
          return null;
        });
  }

  /** Adds a function as {@code add-hook} does: before the others of depth 0. */
  public Registration add(JavaFunction function) {
    return add(function, 0);
  }

  /** Adds a function at a depth, by custom from -100 to 100. A lower depth runs earlier. */
  public Registration add(JavaFunction function, int depth) {
    Subr member = new Callback(gateway, function).anonymous();
    gateway.perform(() -> lisp.call("add-hook", symbol, member, (long) depth));
    return () -> gateway.perform(() -> lisp.call("remove-hook", symbol, member));
  }

  /** Calls all the functions with these arguments. */
  public void run(@Nullable Object... arguments) {
    runWith("run-hook-with-args", arguments);
  }

  /** Calls the functions until one returns other than nil, and returns that, or else nil. */
  public LispValue runUntilSuccess(@Nullable Object... arguments) {
    return runWith("run-hook-with-args-until-success", arguments);
  }

  /** Calls the functions until one returns nil, and tells whether none did. */
  public boolean runUntilFailure(@Nullable Object... arguments) {
    return runWith("run-hook-with-args-until-failure", arguments).asBoolean();
  }

  private LispValue runWith(String runner, @Nullable Object[] arguments) {
    return gateway.valueOf(
        () ->
            lisp.apply(
                runner,
                Lists.toArray(new Cons(symbol, Lists.of(gateway.toLisp().arguments(arguments))))));
  }
}
