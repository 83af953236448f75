package org.jelisp.custom.options;

import static org.jelisp.data.Symbol.NIL;

import org.jelisp.data.Cons;
import org.jelisp.data.Symbol;
import org.jelisp.data.errors.LispSignal;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.Primitive;
import org.jelisp.eval.Variables;
import org.jspecify.annotations.Nullable;

/** The standard :initialize functions, which give an option its first value. */
public final class Initializers {
  private final Interpreter lisp;
  private final Variables variables;
  private final CustomSymbols names;
  private final OptionValues values;

  public Initializers(Interpreter lisp) {
    this.lisp = lisp;
    this.variables = lisp.variables();
    this.names = lisp.part(CustomSymbols.class);
    this.values = lisp.part(OptionValues.class);
  }

  /**
   * Give OPTION its saved value, or else that of FORM, unless it has a value. The :set function is
   * not called.
   */
  @Primitive("custom-initialize-default")
  Object initializeDefault(Symbol option, Object form) {
    Object present = variables.findToplevel(option);
    if (present != null) {
      return present;
    }
    variables.setToplevel(option, savedOr(option, form));
    return NIL;
  }

  /**
   * Give OPTION its saved value, or else that of FORM, unless it has a value. The :set function
   * installs it.
   */
  @Primitive("custom-initialize-set")
  Object initializeSet(Symbol option, Object form) {
    Object present = variables.findToplevel(option);
    return present != null ? present : install(option, savedOr(option, form));
  }

  /**
   * Call the :set function of OPTION with the value that it has, or else its saved value, or else
   * that of FORM.
   */
  @Primitive("custom-initialize-reset")
  Object initializeReset(Symbol option, Object form) {
    Object present = present(option);
    return install(option, present != null ? present : savedOr(option, form));
  }

  /**
   * Like `custom-initialize-reset' on OPTION and FORM, but install the value of FORM without the
   * :set function.
   */
  @Primitive("custom-initialize-changed")
  Object initializeChanged(Symbol option, Object form) {
    Object present = present(option);
    if (present != null) {
      try (var caught = lisp.handlers().catchInJava()) {
        return install(option, present);
      } catch (LispSignal refused) {
        values.requireError(refused);
      }
    }
    Object value = savedOr(option, form);
    if (lisp.get(option, names.savedValue) != NIL) {
      return values.set(option, value);
    }
    variables.setDefault(option, value);
    return value;
  }

  /** Returns the value that the option has already, unless its :get function fails. */
  private @Nullable Object present(Symbol option) {
    Object value = variables.findToplevel(option);
    if (value == null || lisp.get(option, names.customGet) == NIL) {
      return value;
    }
    try (var caught = lisp.handlers().catchInJava()) {
      return values.get(option);
    } catch (LispSignal failure) {
      values.requireError(failure);
      return null;
    }
  }

  private Object savedOr(Symbol option, Object form) {
    return values.evaluate(
        lisp.get(option, names.savedValue) instanceof Cons saved ? saved.car : form);
  }

  private Object install(Symbol option, Object value) {
    if (lisp.get(option, names.customSet) != NIL) {
      return values.set(option, value);
    }
    variables.setToplevel(option, value);
    return NIL;
  }
}
