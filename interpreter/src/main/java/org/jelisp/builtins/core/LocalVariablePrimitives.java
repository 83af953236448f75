package org.jelisp.builtins.core;

import static org.jelisp.data.Symbol.NIL;
import static org.jelisp.data.Symbol.T;

import java.util.ArrayList;
import org.jelisp.data.Cons;
import org.jelisp.data.Symbol;
import org.jelisp.data.buffers.Buffer;
import org.jelisp.data.errors.Signals;
import org.jelisp.data.lists.ListBuilder;
import org.jelisp.data.lists.ListWalker;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.Opt;
import org.jelisp.eval.Primitive;
import org.jelisp.eval.Variables;
import org.jspecify.annotations.Nullable;

/** Buffer-local variables. */
public final class LocalVariablePrimitives {
  private final Interpreter lisp;
  private final Variables variables;

  public LocalVariablePrimitives(Interpreter lisp) {
    this.lisp = lisp;
    this.variables = lisp.variables();
  }

  /** Give the current buffer its own value of VARIABLE, and return VARIABLE. */
  @Primitive("make-local-variable")
  Symbol makeLocal(Symbol variable) {
    variables.makeLocal(variable, lisp.currentBuffer());
    return variable;
  }

  /** Have VARIABLE become local to a buffer whenever it is set there, and return it. */
  @Primitive("make-variable-buffer-local")
  Symbol makeLocalWhenSet(Symbol variable) {
    Symbol symbol = variables.base(variable);
    if (symbol.has(Symbol.CONSTANT)) {
      throw Signals.settingConstant(variable);
    }
    if (symbol.valueCell() == null) {
      symbol.setValueCell(NIL);
    }
    symbol.addFlags(Symbol.LOCAL | Symbol.LOCAL_WHEN_SET);
    return variable;
  }

  /** Drop the current buffer's own value of VARIABLE, and return VARIABLE. */
  @Primitive("kill-local-variable")
  Symbol killLocal(Symbol variable) {
    if (lisp.get(variable, lisp.intern("buffer--always-local")) == NIL) {
      variables.killLocal(variable, lisp.currentBuffer());
    }
    return variable;
  }

  /** Return t if BUFFER has its own value of VARIABLE. */
  @Primitive("local-variable-p")
  boolean isLocal(Symbol variable, @Opt @Nullable Buffer buffer) {
    return variables.isLocal(variable, orCurrent(buffer));
  }

  /** Return t if setting VARIABLE in BUFFER would change that buffer's value alone. */
  @Primitive("local-variable-if-set-p")
  boolean isLocalIfSet(Symbol variable, @Opt @Nullable Buffer buffer) {
    return variables.base(variable).has(Symbol.LOCAL_WHEN_SET) || isLocal(variable, buffer);
  }

  /** Return the value that VARIABLE has in BUFFER. */
  @Primitive("buffer-local-value")
  Object localValue(Symbol variable, Buffer buffer) {
    return VariablePrimitives.orVoid(variables.findIn(variable, buffer), variable);
  }

  /** Return t if VARIABLE has a value in BUFFER. */
  @Primitive("buffer-local-boundp")
  boolean isBoundIn(Symbol variable, Buffer buffer) {
    return variables.findIn(variable, buffer) != null;
  }

  /** Return an alist of BUFFER's own variables. One with no value appears as a bare symbol. */
  @Primitive("buffer-local-variables")
  Object localVariables(@Opt @Nullable Buffer buffer) {
    ListBuilder entries = new ListBuilder();
    for (Symbol symbol : orCurrent(buffer).locals().keySet()) {
      Object value = variables.findIn(symbol, orCurrent(buffer));
      entries.add(value == null ? symbol : new Cons(symbol, value));
    }
    return entries.build();
  }

  /** Return the current buffer if its own value of VARIABLE is in force, else nil. */
  @Primitive("variable-binding-locus")
  Object locus(Symbol variable) {
    return isLocal(variable, null) ? lisp.currentBuffer() : NIL;
  }

  /**
   * Run {@code change-major-mode-hook}, then drop the current buffer's own variables. Those with a
   * {@code permanent-local} property stay, unless KILL-PERMANENT is non-nil.
   */
  @Primitive("kill-all-local-variables")
  void killAllLocals(@Opt boolean killPermanent) {
    lisp.call("run-hooks", lisp.intern("change-major-mode-hook"));
    Buffer buffer = lisp.currentBuffer();
    Symbol permanentHook = lisp.intern("permanent-local-hook");
    for (Symbol symbol : new ArrayList<>(buffer.locals().keySet())) {
      Object permanence = killPermanent ? NIL : lisp.get(symbol, lisp.intern("permanent-local"));
      if (permanence == NIL) {
        variables.killLocal(symbol, buffer);
      } else if (permanence == permanentHook
          && variables.findIn(symbol, buffer) instanceof Cons hook) {
        ListBuilder kept = new ListBuilder();
        for (var walk = new ListWalker(hook); walk.nextCons(); ) {
          if (walk.car() instanceof Symbol function
              && (function == T || lisp.get(function, permanentHook) != NIL)) {
            kept.add(function);
          }
        }
        variables.setLocal(symbol, buffer, kept.build());
      }
    }
    lisp.call("buffer--reset-mode");
  }

  private Buffer orCurrent(@Nullable Buffer buffer) {
    return buffer == null ? lisp.currentBuffer() : buffer;
  }
}
