package org.jelisp.eval.macros;

import static org.jelisp.data.Symbol.NIL;
import static org.jelisp.data.Symbol.T;

import org.jelisp.data.Cons;
import org.jelisp.data.Symbol;
import org.jelisp.data.errors.LispSignal;
import org.jelisp.data.errors.Signals;
import org.jelisp.data.lists.Lists;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.Subr;

/** Expands macro calls. An environment is an alist of names and expanders, as in Lisp. */
public final class Macros {
  private static final int MAX_EXPANSIONS = 100_000;

  private final Interpreter lisp;

  public Macros(Interpreter lisp) {
    this.lisp = lisp;
  }

  /** Tells whether a definition or name is a macro, without loading anything. */
  public boolean isMacro(Object function) {
    Object definition = lisp.calls().peek(function);
    if (lisp.calls().isAutoload(definition)) {
      Object type = Lists.nth(4, definition);
      return type == T || type == lisp.names().macro;
    }
    return Lists.carSafe(definition) == lisp.names().macro;
  }

  /** Expands a form once; the result is the form itself if it is not a macro call. */
  public Object expandOnce(Object form, Object environment) {
    if (!(form instanceof Cons call && call.car instanceof Symbol name)) {
      return form;
    }
    if (Lists.assq(name, environment) instanceof Cons local) {
      Object expansion = local.cdr == NIL ? form : lisp.apply(local.cdr, Lists.toArray(call.cdr));
      // An expander for (function X) declines by returning a like form.
      boolean declined =
          name == lisp.names().function
              && Lists.carSafe(expansion) == name
              && Lists.nth(1, expansion) == Lists.nth(1, form);
      return declined ? form : expansion;
    }
    if (!isMacro(name)) {
      return form;
    }
    if (lisp.calls().isAutoload(name.function())) {
      lisp.call("autoload-do-load", name.function(), name, lisp.names().macro);
    }
    if (name.function() instanceof Symbol alias) {
      return new Cons(alias, call.cdr);
    }
    if (!(name.function() instanceof Cons macro && macro.car == lisp.names().macro)) {
      return form;
    }
    Object[] operands = Lists.toArray(call.cdr);
    try {
      return lisp.exits().settle(lisp.calls().enter(macro.cdr, call.position, operands));
    } catch (LispSignal signal) {
      throw lisp.calls().failed(signal, name, call.cdr, call.position);
    }
  }

  /** Expands a form until it is no macro call. */
  public Object expand(Object form, Object environment) {
    Object current = form;
    for (int count = 0; count < MAX_EXPANSIONS; count++) {
      Object next = expandOnce(current, environment);
      if (next == current) {
        return current;
      }
      current = next;
    }
    throw Signals.excessiveNesting();
  }

  /** Lets errors in an expansion point at the macro call. */
  public static Object located(Object expansion, Object original) {
    if (original instanceof Cons call
        && call.position != 0
        && expansion instanceof Cons code
        && code.position == 0) {
      Cons copy = new Cons(code.car, code.cdr);
      copy.position = call.position;
      return copy;
    }
    return expansion;
  }

  /** Sets a function definition, and has code that was expanded with the old one analysed anew. */
  public void define(Symbol name, Object definition) {
    Object old = name.function();
    if (old != NIL && old != definition && !lisp.calls().isAutoload(old)) {
      Symbol macro = lisp.names().macro;
      if (Lists.carSafe(old) == macro
          || Lists.carSafe(definition) == macro
          || isInlined(name)
          || name.has(Symbol.ASSUMED)) {
        lisp.calls().epoch++;
      }
      name.clearFlags(Symbol.ASSUMED);
      name.addFlags(Symbol.REDEFINED);
    }
    name.setFunction(definition);
  }

  /** Tells whether analysis replaces a call of this name by other code. */
  public boolean isExpanded(Symbol name) {
    return isMacro(name) || isInlined(name);
  }

  /** Tells whether a name stands for a macro or a special form. */
  public boolean takesForms(Symbol name) {
    return isMacro(name)
        || (lisp.calls().indirect(name) instanceof Subr subr && subr.isSpecialForm());
  }

  private boolean isInlined(Symbol name) {
    return !name.has(Symbol.REDEFINED) && compilerMacro(name) != NIL;
  }

  /** Expands macros and compiler macros at the head of a form that is about to be analysed. */
  public Object expandForEvaluation(Object form, boolean lexical) {
    if (!(form instanceof Cons call && call.car instanceof Symbol name) || !isExpanded(name)) {
      return form;
    }
    try (var bound = lisp.bind(lisp.names().lexicalBinding, Symbol.of(lexical))) {
      return expandWithCompilerMacros(form, NIL);
    }
  }

  Object expandWithCompilerMacros(Object form, Object environment) {
    Object expanded = expand(form, environment);
    if (!(expanded instanceof Cons call && call.car instanceof Symbol name)) {
      return expanded;
    }
    Object optimizer = compilerMacro(name);
    if (optimizer == NIL || Lists.assq(name, environment) != NIL) {
      return expanded;
    }
    Object optimized;
    try (var caught = lisp.handlers().catchInJava()) {
      optimized = lisp.apply(optimizer, Lists.toArray(new Cons(call, call.cdr)));
    } catch (LispSignal signal) {
      if (!signal.isA(lisp.names().error, lisp.obarray())) {
        throw signal;
      }
      // The plain call reports the mistake, if it is ever reached.
      return expanded;
    }
    return optimized == call ? call : expandWithCompilerMacros(optimized, environment);
  }

  private Object compilerMacro(Symbol name) {
    return lisp.get(name, lisp.names().compilerMacro);
  }

  /** Expands all macro calls in a form, at any depth. */
  public Object expandAll(Object form, Object environment) {
    try (var bound = lisp.bind(lisp.intern("macroexpand-all-environment"), environment)) {
      return new CodeWalker(lisp, environment).form(form);
    }
  }
}
