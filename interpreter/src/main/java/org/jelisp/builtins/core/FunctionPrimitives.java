package org.jelisp.builtins.core;

import static org.jelisp.data.Symbol.NIL;

import org.jelisp.data.Cons;
import org.jelisp.data.Symbol;
import org.jelisp.data.errors.Signals;
import org.jelisp.data.lists.Lists;
import org.jelisp.eval.Calls;
import org.jelisp.eval.Closure;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.Opt;
import org.jelisp.eval.Parameters;
import org.jelisp.eval.Primitive;
import org.jelisp.eval.Subr;

/** Function definitions, and what can be asked about them. */
public final class FunctionPrimitives {
  private final Interpreter lisp;
  private final Calls calls;

  public FunctionPrimitives(Interpreter lisp) {
    this.lisp = lisp;
    this.calls = lisp.calls();
  }

  /** Return the function definition of SYMBOL, or nil. */
  @Primitive("symbol-function")
  static Object definition(Symbol symbol) {
    return symbol.function();
  }

  /** Return t if SYMBOL has a function definition. */
  @Primitive("fboundp")
  static boolean isDefined(Symbol symbol) {
    return symbol.functionCell() != NIL;
  }

  /** Make DEFINITION the function definition of SYMBOL, and return it. */
  @Primitive("fset")
  Object fset(Symbol symbol, Object definition) {
    lisp.macros().define(symbol, definition);
    return definition;
  }

  /** Take the function definition of SYMBOL away, and return SYMBOL. */
  @Primitive("fmakunbound")
  Symbol fmakunbound(Symbol symbol) {
    if (symbol.isShared()) {
      throw Signals.settingConstant(symbol);
    }
    fset(symbol, NIL);
    return symbol;
  }

  /** Define SYMBOL as DEFINITION, with DOCSTRING, keeping any advice; return SYMBOL. */
  @Primitive("defalias")
  Symbol defalias(Symbol symbol, Object definition, @Opt Object docstring) {
    Object setter = lisp.get(symbol, lisp.intern("defalias-fset-function"));
    if (setter == NIL) {
      fset(symbol, definition);
    } else {
      lisp.call(setter, symbol, definition);
    }
    lisp.noteDefinition(new Cons(lisp.intern("defun"), symbol));
    if (docstring != NIL) {
      lisp.put(symbol, lisp.intern("function-documentation"), docstring);
    }
    return symbol;
  }

  /** Return the definition at the end of OBJECT's chain of aliases. NOERROR is ignored. */
  @Primitive("indirect-function")
  Object indirect(Object object, @Opt Object noerror) {
    return calls.indirect(object);
  }

  /** Return t if OBJECT is a function made by evaluating a `lambda' form, not just such a list. */
  @Primitive("closurep")
  boolean isClosure(Object object) {
    return object instanceof Closure || Lists.carSafe(object) == lisp.names().closure;
  }

  /** Return t if OBJECT can be called with {@code funcall}. */
  @Primitive("functionp")
  boolean isFunction(Object object) {
    return lisp.isFunction(object);
  }

  /** Return t if OBJECT is a macro or names one. */
  @Primitive("macrop")
  boolean isMacro(Object object) {
    return lisp.macros().isMacro(object);
  }

  /** Return t if OBJECT is a special form or names one. */
  @Primitive("special-form-p")
  boolean isSpecialForm(Object object) {
    return calls.indirect(object) instanceof Subr subr && subr.isSpecialForm();
  }

  /** Return the name of the primitive SUBR. */
  @Primitive("subr-name")
  static String subrName(Subr subr) {
    return subr.spec().name();
  }

  /** Return the docstring of the primitive SUBR. */
  @Primitive("jelisp--subr-documentation")
  static String subrDocumentation(Subr subr) {
    return subr.spec().doc();
  }

  /** Return (MIN . MAX), the numbers of arguments that the primitive SUBR takes. */
  @Primitive("subr-arity")
  Cons subrArity(Subr subr) {
    Subr.Spec spec = subr.spec();
    Object max = spec.maxArgs() == Subr.MANY ? lisp.intern("many") : (Object) (long) spec.maxArgs();
    return new Cons((long) spec.minArgs(), subr.isSpecialForm() ? lisp.intern("unevalled") : max);
  }

  /** Return (MIN . MAX), the numbers of arguments that FUNCTION takes. MAX may be {@code many}. */
  @Primitive("func-arity")
  Cons arity(Object function) {
    if (function instanceof Symbol name && calls.isAutoload(calls.indirect(name))) {
      lisp.call("autoload-do-load", calls.indirect(name), name);
    }
    Object target =
        calls.resolve(isMacro(function) ? Lists.cdr(calls.indirect(function)) : function);
    if (target instanceof Subr subr) {
      return subrArity(subr);
    }
    Parameters parameters =
        Parameters.parse(calls.definitionOf((Cons) target).car, lisp.names(), target);
    Object max =
        parameters.hasRest() ? lisp.intern("many") : (Object) (long) parameters.positional();
    return new Cons((long) parameters.required(), max);
  }

  /** Return a copy of the closure FUNCTION that has DOCSTRING. */
  @Primitive("jelisp--add-docstring")
  Object addDocstring(Cons function, Object docstring) {
    Cons definition = calls.definitionOf(function);
    Object documented = new Cons(definition.car, new Cons(docstring, definition.cdr));
    Object rest =
        definition == function.cdr ? documented : new Cons(Lists.car(function.cdr), documented);
    return calls.closureOf(new Cons(function.car, rest));
  }
}
