package org.jelisp.api;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jelisp.data.Cons;
import org.jelisp.data.LispString;
import org.jelisp.data.Symbol;
import org.jelisp.data.errors.LispSignal;
import org.jelisp.data.errors.NonLocalExit;
import org.jelisp.data.errors.Signals;
import org.jelisp.data.lists.Lists;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.Subr;
import org.jelisp.eval.SubrTable;
import org.jspecify.annotations.Nullable;

/** A {@link JavaFunction} as a primitive of Lisp. */
final class Callback {
  private static final String ERROR = "java-error";
  private static final String DOC = "A function that the host program has written in Java.";

  private final Gateway gateway;
  private final JavaFunction function;

  Callback(Gateway gateway, JavaFunction function) {
    this.gateway = gateway;
    this.function = Objects.requireNonNull(function);
  }

  /** Defines the error whose data are the text of an exception and the exception itself. */
  static void defineError(Interpreter lisp) {
    Symbol error = lisp.intern(ERROR);
    lisp.put(error, lisp.intern("error-conditions"), Lists.of(error, lisp.names().error));
    lisp.put(error, lisp.intern("error-message"), LispString.of("Java exception"));
  }

  /**
   * Returns the exception that an error stands for, even if Lisp has caught and signalled it anew.
   */
  static @Nullable Throwable causeOf(LispSignal signal, Cons error) {
    return signal.name().equals(ERROR)
            && Lists.carSafe(Lists.cdrSafe(error.cdr)) instanceof JavaObject object
            && object.target() instanceof Throwable cause
        ? cause
        : null;
  }

  Subr anonymous() {
    return withAnyArity("java-function");
  }

  Subr withAnyArity(String name) {
    return subr(name, 0, Subr.MANY);
  }

  Subr withArity(String name, int arity) {
    return subr(name, arity, arity);
  }

  private Subr subr(String name, int minArgs, int maxArgs) {
    Subr.Spec spec =
        new Subr.Spec(
            Objects.requireNonNull(name), Subr.Kind.FUNCTION, minArgs, maxArgs, "", 0, DOC);
    return new Subr(
        gateway.lisp(),
        spec,
        new SubrTable() {
          @Override
          public Object call(int id, Object a, Object b, Object c, Object d) {
            return invoke(Arrays.copyOf(new Object[] {a, b, c, d}, maxArgs));
          }

          @Override
          public Object call(int id, Object[] arguments) {
            return invoke(arguments);
          }
        });
  }

  private Object invoke(Object[] arguments) {
    List<LispValue> handles = LispValue.wrap(gateway, arguments);
    return gateway.toLisp().convert(gateway.callHost(() -> attempt(handles)));
  }

  private @Nullable Object attempt(List<LispValue> arguments) {
    try {
      return function.call(arguments);
    } catch (NonLocalExit lispThrow) {
      throw lispThrow;
    } catch (LispException error) {
      throw error.data().belongsTo(gateway) ? error.failure().signal() : javaError(error);
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw javaError(interrupted);
    } catch (Exception | StackOverflowError failure) {
      throw javaError(failure);
    }
  }

  static LispSignal javaError(Throwable failure) {
    return Signals.of(ERROR, failure.toString(), new JavaObject(failure));
  }
}
