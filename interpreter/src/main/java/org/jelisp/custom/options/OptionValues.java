package org.jelisp.custom.options;

import static org.jelisp.data.Symbol.NIL;

import java.util.HashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jelisp.data.Cons;
import org.jelisp.data.Equality;
import org.jelisp.data.Symbol;
import org.jelisp.data.buffers.Buffer;
import org.jelisp.data.errors.LispSignal;
import org.jelisp.data.errors.Signals;
import org.jelisp.data.lists.Lists;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.Primitive;
import org.jspecify.annotations.Nullable;

/** Reads and writes an option's value by way of its :get and :set functions. */
public final class OptionValues {
  private final Interpreter lisp;
  private final CustomSymbols names;
  private final Symbol localBuffer;
  private final Symbol error;
  private final Map<Symbol, Shortfall> shortfalls = new HashMap<>();
  private @Nullable BiConsumer<Object, Object> evaluationListener;

  public OptionValues(Interpreter lisp) {
    this.lisp = lisp;
    this.names = lisp.part(CustomSymbols.class);
    this.localBuffer = lisp.intern("custom-local-buffer");
    this.error = lisp.intern("error");
  }

  /** Return non-nil if VARIABLE, or the variable that it is an alias of, is an option. */
  @Primitive("custom-variable-p")
  Object declaration(Object variable) {
    if (!(variable instanceof Symbol symbol)) {
      return NIL;
    }
    Symbol option = lisp.variables().base(symbol);
    Object standard = lisp.get(option, names.standardValue);
    return standard != NIL ? standard : lisp.get(option, names.customAutoload);
  }

  public boolean isOption(Symbol variable) {
    return declaration(variable) != NIL;
  }

  /** Return a form that evaluates to VALUE: VALUE itself if it can, or else VALUE quoted. */
  @Primitive("custom-quote")
  public Object quote(Object value) {
    boolean needsQuote =
        value instanceof Cons
            || (value instanceof Symbol symbol && !symbol.isShared() && !symbol.isKeyword());
    return needsQuote ? Lists.of(names.quote, value) : value;
  }

  /** Give OPTION the default value VALUE, or set it in `custom-local-buffer' if there is one. */
  @Primitive("custom-set-default")
  Object setDefault(Symbol option, Object value) {
    if (lisp.valueOrNil(localBuffer) instanceof Buffer buffer
        && (lisp.variables().base(option).has(Symbol.LOCAL_WHEN_SET)
            || lisp.variables().isLocal(option, buffer))) {
      lisp.variables().setLocal(option, buffer, value);
    } else {
      lisp.variables().setDefault(option, value);
    }
    return value;
  }

  /** Set OPTION afresh from its saved form, or else from its standard form. */
  @Primitive("custom-reevaluate-setting")
  Object reevaluate(Symbol option) {
    Object saved = lisp.get(option, names.savedValue);
    return set(
        option, evaluate(Lists.car(saved != NIL ? saved : lisp.get(option, names.standardValue))));
  }

  /** Return the standard value of OPTION, computed now. */
  @Primitive("custom--standard-value")
  public Object standard(Symbol option) {
    return evaluate(Lists.car(lisp.get(option, names.standardValue)));
  }

  public boolean isBound(Symbol option) {
    return lisp.variables().findDefault(option) != null;
  }

  public Object get(Symbol option) {
    Object getter = lisp.get(option, names.customGet);
    if (getter != NIL) {
      return lisp.call(getter, option);
    }
    Object value = lisp.variables().findDefault(option);
    if (value == null) {
      throw Signals.voidVariable(option);
    }
    return value;
  }

  /** Installs a value, and returns what the :set function does. */
  public Object set(Symbol option, Object value) {
    Object setter = lisp.get(option, names.customSet);
    if (setter == NIL) {
      lisp.variables().setDefault(option, value);
      return value;
    }
    try {
      Object result = lisp.call(setter, option, value);
      Object left = lisp.variables().findDefault(option);
      // With a getter, or in one buffer, the variable's default value says nothing.
      boolean met =
          left == value
              || lisp.get(option, names.customGet) != NIL
              || lisp.valueOrNil(localBuffer) != NIL;
      noteShortfall(option, met ? null : new Shortfall(value, left, null));
      return result;
    } catch (LispSignal failure) {
      noteFailure(option, value, failure);
      throw failure;
    }
  }

  /** Returns how the last call of the setter fell short, unless the variable has changed since. */
  public @Nullable Shortfall shortfall(Symbol option) {
    Shortfall last = shortfalls.get(option);
    return last != null && last.left() == lisp.variables().findDefault(option) ? last : null;
  }

  public void noteFailure(Symbol option, Object asked, LispSignal failure) {
    noteShortfall(option, new Shortfall(asked, lisp.variables().findDefault(option), failure));
  }

  public void noteShortfall(Symbol option, @Nullable Shortfall shortfall) {
    if (shortfall == null) {
      shortfalls.remove(option);
    } else {
      shortfalls.put(option, shortfall);
    }
  }

  /** Evaluates a standard, saved or themed form. */
  public Object evaluate(Object form) {
    if (form instanceof Cons call && call.car == names.quote && call.cdr instanceof Cons quoted) {
      return quoted.car;
    }
    Object value = form instanceof Cons || form instanceof Symbol ? lisp.eval(form, NIL) : form;
    if (evaluationListener != null) {
      evaluationListener.accept(form, value);
    }
    return value;
  }

  /** Has {@code listener} told of each form that {@link #evaluate} is given, with its value. */
  public void onEvaluation(BiConsumer<Object, Object> listener) {
    evaluationListener = listener;
  }

  /** Tells whether {@code stored}, nil or a list of one form, evaluates to {@code value}. */
  public boolean yields(Object stored, Object value) {
    try (var caught = lisp.handlers().catchInJava()) {
      return stored instanceof Cons form && Equality.equal(evaluate(form.car), value);
    } catch (LispSignal signal) {
      requireError(signal);
      return false;
    }
  }

  /** Throws again a signal, such as {@code quit}, that is no error. */
  public void requireError(LispSignal signal) {
    if (!signal.isA(error, lisp.obarray())) {
      throw signal;
    }
  }
}
