package org.jelisp.builtins.core;

import static org.jelisp.data.Symbol.NIL;

import org.jelisp.data.Cons;
import org.jelisp.data.Equality;
import org.jelisp.data.LispString;
import org.jelisp.data.Symbol;
import org.jelisp.data.errors.Signals;
import org.jelisp.data.lists.Lists;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.Opt;
import org.jelisp.eval.Primitive;
import org.jelisp.eval.Variables;
import org.jspecify.annotations.Nullable;

/** Values of variables, aliases and watchers. */
public final class VariablePrimitives {
  private final Interpreter lisp;
  private final Variables variables;

  public VariablePrimitives(Interpreter lisp) {
    this.lisp = lisp;
    this.variables = lisp.variables();
  }

  /** Return the dynamic value of SYMBOL. */
  @Primitive("symbol-value")
  Object value(Symbol symbol) {
    return variables.value(symbol);
  }

  /** Set the dynamic value of SYMBOL to VALUE, and return VALUE. */
  @Primitive("set")
  Object set(Symbol symbol, Object value) {
    variables.set(symbol, value);
    return value;
  }

  /** Return t if SYMBOL has a dynamic value. */
  @Primitive("boundp")
  boolean isBound(Symbol symbol) {
    return variables.find(symbol) != null;
  }

  /** Take the value of SYMBOL away, and return SYMBOL. */
  @Primitive("makunbound")
  Symbol makunbound(Symbol symbol) {
    variables.set(symbol, null);
    return symbol;
  }

  /** Return the value that SYMBOL has in buffers with none of their own. */
  @Primitive("default-value")
  Object defaultValue(Symbol symbol) {
    return orVoid(variables.findDefault(symbol), symbol);
  }

  /** Return t if SYMBOL has a default value. */
  @Primitive("default-boundp")
  boolean isDefaultBound(Symbol symbol) {
    return variables.findDefault(symbol) != null;
  }

  /** Set the default value of SYMBOL to VALUE, and return VALUE. */
  @Primitive("set-default")
  Object setDefault(Symbol symbol, Object value) {
    variables.setDefault(symbol, value);
    return value;
  }

  /** Return the default value that SYMBOL has outside any let. */
  @Primitive("default-toplevel-value")
  Object toplevelValue(Symbol symbol) {
    return orVoid(variables.findToplevel(symbol), symbol);
  }

  /** Set the default value that SYMBOL has outside any let to VALUE. */
  @Primitive("set-default-toplevel-value")
  void setToplevelValue(Symbol symbol, Object value) {
    variables.setToplevel(symbol, value);
  }

  static Object orVoid(@Nullable Object value, Symbol symbol) {
    if (value == null) {
      throw Signals.voidVariable(symbol);
    }
    return value;
  }

  /** Return t if SYMBOL is bound dynamically everywhere. */
  @Primitive("special-variable-p")
  static boolean isSpecial(Symbol symbol) {
    return symbol.has(Symbol.SPECIAL);
  }

  /** Make SYMBOL special, with the docstring DOC, and leave its value alone. */
  @Primitive("internal--define-uninitialized-variable")
  void define(Symbol symbol, @Opt Object doc) {
    variables.declareSpecial(symbol);
    if (doc != NIL) {
      lisp.put(symbol, lisp.intern("variable-documentation"), doc);
    }
  }

  /** Let SYMBOL be bound lexically again. */
  @Primitive("internal-make-var-non-special")
  static void makeNonSpecial(Symbol symbol) {
    symbol.clearFlags(Symbol.SPECIAL);
  }

  /** Forbid any further change to the value of SYMBOL. */
  @Primitive("jelisp--make-constant")
  static void makeConstant(Symbol symbol) {
    symbol.addFlags(Symbol.CONSTANT);
  }

  /** Have `buffer--check-value' see each value that a buffer is about to give SYMBOL. */
  @Primitive("jelisp--make-checked")
  static void makeChecked(Symbol symbol) {
    symbol.addFlags(Symbol.LOCAL | Symbol.CHECKED);
  }

  /** Let SYMBOL hold nothing but integers. */
  @Primitive("jelisp--make-integer")
  static void makeInteger(Symbol symbol) {
    symbol.addFlags(Symbol.INTEGER);
  }

  /** Make ALIAS another name for the variable BASE, with DOCSTRING, and return BASE. */
  @Primitive("defvaralias")
  Symbol defvaralias(Symbol alias, Symbol base, @Opt Object docstring) {
    if (alias.has(Symbol.CONSTANT)) {
      throw Signals.error("Cannot make a constant an alias");
    } else if (alias.has(Symbol.LOCAL)) {
      throw Signals.error("Don’t know how to make a localized variable an alias");
    } else if (variables.isLetBound(alias)) {
      throw Signals.error("Don’t know how to make a let-bound variable an alias");
    } else if (variables.isAliasOf(base, alias)) {
      throw Signals.of("cyclic-variable-indirection", base);
    }
    handOverValue(alias, base);
    variables.notifyWatchers(alias, base, "defvaralias", null);
    variables.makeSpecial(alias);
    variables.makeSpecial(base);
    alias.clearFlags(Symbol.LAZY_VALUE);
    alias.addFlags(Symbol.ALIAS);
    alias.setValueCell(base);
    lisp.put(alias, lisp.intern("variable-documentation"), docstring);
    return base;
  }

  private void handOverValue(Symbol alias, Symbol base) {
    Object own = variables.find(alias);
    Object other = variables.find(base);
    if (own != null && other == null) {
      variables.setDefault(base, own);
    } else if (own != null && other != null && !Equality.eq(own, other)) {
      lisp.call(
          "display-warning",
          Lists.of(lisp.intern("defvaralias"), lisp.intern("losing-value"), alias),
          LispString.of("Overwriting value of ‘" + alias + "’ by aliasing to ‘" + base + "’"));
    }
  }

  /** Return the variable at the end of OBJECT's chain of aliases, or OBJECT itself. */
  @Primitive("indirect-variable")
  Object indirect(Object object) {
    return object instanceof Symbol symbol ? variables.base(symbol) : object;
  }

  /**
   * Have FUNCTION called before each change of SYMBOL. It gets the symbol, the new value, the
   * operation, and the buffer if the change is local.
   */
  @Primitive("add-variable-watcher")
  void addWatcher(Symbol symbol, Object function) {
    Object watchers = watchers(symbol);
    if (Lists.member(function, watchers) == NIL) {
      setWatchers(symbol, new Cons(function, watchers));
    }
  }

  /** Stop calling FUNCTION before changes of SYMBOL. */
  @Primitive("remove-variable-watcher")
  void removeWatcher(Symbol symbol, Object function) {
    setWatchers(symbol, lisp.call("remove", function, watchers(symbol)));
  }

  /** Return the functions that watch SYMBOL. */
  @Primitive("get-variable-watchers")
  Object watchers(Symbol symbol) {
    return lisp.get(variables.base(symbol), lisp.intern("watchers"));
  }

  private void setWatchers(Symbol variable, Object watchers) {
    Symbol symbol = variables.base(variable);
    lisp.put(symbol, lisp.intern("watchers"), watchers);
    symbol.clearFlags(Symbol.WATCHED);
    symbol.addFlags(watchers == NIL ? 0 : Symbol.WATCHED);
  }
}
