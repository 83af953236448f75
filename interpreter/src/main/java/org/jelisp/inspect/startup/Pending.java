package org.jelisp.inspect.startup;

import java.util.function.Supplier;
import org.jelisp.data.Lazy;
import org.jelisp.data.Symbol;

/** What a cell of a symbol will hold, once somebody looks. */
final class Pending extends Lazy {
  private final Supplier<Object> content;

  Pending(Supplier<Object> content) {
    this.content = content;
  }

  /** Makes a variable void again if its value is still pending. */
  static void withdrawFrom(Symbol variable) {
    if (variable.valueCell() instanceof Pending) {
      variable.clearFlags(Symbol.LAZY_VALUE);
      variable.setValueCell(null);
    }
  }

  @Override
  public Object fetch() {
    return content.get();
  }
}
