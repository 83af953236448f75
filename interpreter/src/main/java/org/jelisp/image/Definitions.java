package org.jelisp.image;

import static org.jelisp.data.Symbol.NIL;

import java.util.List;
import org.jelisp.data.Cons;
import org.jelisp.data.LispString;
import org.jelisp.data.Symbol;
import org.jelisp.data.lists.Lists;
import org.jelisp.eval.Interpreter;
import org.jspecify.annotations.Nullable;

/** Recognises top-level forms that only define something. */
final class Definitions {
  private Definitions() {}

  /** Returns the name in (defalias 'NAME #'(lambda ...)) or its like for a macro. */
  static @Nullable Symbol functionDefinedBy(Object form) {
    if (!isCall(form, "defalias")
        || Lists.length(form) != 3
        || !isCall(Lists.nth(1, form), "quote")) {
      return null;
    }
    Object value = Lists.nth(2, form);
    boolean macro = isCall(value, "cons") && isCall(Lists.nth(1, value), "quote");
    return isCall(macro ? Lists.nth(2, value) : value, "function")
            && Lists.nth(1, Lists.nth(1, form)) instanceof Symbol name
            && name.isInterned()
        ? name
        : null;
  }

  /** Tells whether a form that defines a function gives it a lambda: no macro, and no alias. */
  static boolean definesLambda(Object form) {
    return isCall(Lists.nth(1, Lists.nth(2, form)), "lambda");
  }

  /** Tells whether a form can be evaluated before anything that precedes it. */
  static boolean standsAlone(Object form) {
    if (isCall(form, "defvar", "defconst") && Lists.length(form) > 2) {
      Object value = Lists.nth(2, form);
      return value instanceof Symbol symbol
          ? symbol.isShared()
          : !(value instanceof Cons) || isCall(value, "quote");
    }
    return isCall(form, "defun", "defmacro", "defsubst") || functionDefinedBy(form) != null;
  }

  /** Tells whether a form is (defvar NAME). */
  static boolean declaresSpecial(Object form) {
    return isCall(form, "defvar") && Lists.length(form) == 2;
  }

  /** Returns what a form after an autoload cookie adds to the preloaded image. */
  static Object autoload(Interpreter lisp, Object form, String library) {
    boolean definesFunction =
        isCall(
            form,
            "defun",
            "defmacro",
            "defsubst",
            "cl-defun",
            "cl-defmacro",
            "cl-defsubst",
            "cl-defgeneric",
            "define-inline",
            "define-minor-mode",
            "define-globalized-minor-mode",
            "define-derived-mode");
    if (!definesFunction) {
      return lisp.macros().expandAll(form, NIL);
    }
    Object name = Lists.nth(1, form);
    Object doc =
        Lists.elements(form).stream()
            .limit(5)
            .filter(LispString.class::isInstance)
            .reduce((a, b) -> b)
            .orElse(NIL);
    Object command =
        Symbol.of(
            Lists.car(form).toString().endsWith("-mode")
                || Lists.elements(form).stream().anyMatch(part -> isCall(part, "interactive")));
    Object type = Symbol.of(isCall(form, "defmacro", "cl-defmacro"));
    return Lists.of(
        lisp.names().autoload,
        lisp.names().quoted(name),
        LispString.of(library),
        doc,
        command,
        type);
  }

  static boolean isCall(Object form, String... heads) {
    return Lists.carSafe(form) instanceof Symbol head && List.of(heads).contains(head.name());
  }
}
