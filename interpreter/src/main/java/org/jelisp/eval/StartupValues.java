package org.jelisp.eval;

import java.util.HashMap;
import java.util.Map;
import org.jelisp.data.Lazy;
import org.jelisp.data.Symbol;
import org.jelisp.data.errors.Signals;
import org.jspecify.annotations.Nullable;

/** Variables whose first value depends on the machine, and so cannot come from the image. */
public final class StartupValues {
  private final Interpreter lisp;
  private final Map<Symbol, Object> forms = new HashMap<>();

  public StartupValues(Interpreter lisp) {
    this.lisp = lisp;
  }

  /** Have the default value of SYMBOL computed by FORM when it is first needed. */
  @Primitive("jelisp--set-startup-value")
  public void define(Symbol symbol, Object form) {
    if (symbol.has(Symbol.CONSTANT)) {
      throw Signals.settingConstant(symbol);
    }
    forms.put(symbol, form);
    lisp.variables().makeSpecial(symbol);
    symbol.addFlags(Symbol.LAZY_VALUE);
    symbol.setValueCell(
        new Lazy() {
          @Override
          public Object fetch() {
            return lisp.eval(form);
          }
        });
  }

  /** Returns the form that computes a variable's first value, if it has one. */
  public @Nullable Object formOf(Symbol symbol) {
    return forms.get(symbol);
  }
}
