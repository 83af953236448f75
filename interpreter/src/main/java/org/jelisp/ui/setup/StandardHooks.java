package org.jelisp.ui.setup;

import org.jelisp.catalog.Declarer;
import org.jelisp.catalog.NameKind;
import org.jelisp.catalog.VariableEntry;
import org.jelisp.custom.options.OptionValues;
import org.jelisp.data.Symbol;
import org.jelisp.eval.Interpreter;

/**
 * Puts Emacs's own functions on the hooks that are options. Scripts start without them, since they
 * need the editor; but a hook that is edited and saved without them would lose them in Emacs.
 */
public final class StandardHooks {
  private StandardHooks() {}

  /** Call it before loading a configuration, which may take some of them off. */
  public static void fill(Interpreter lisp) {
    Declarer declarer = lisp.part(Declarer.class);
    for (String name : declarer.catalog().names(NameKind.VARIABLE, "")) {
      VariableEntry entry = declarer.catalog().variable(name);
      if (entry != null
          && entry.isHook()
          && entry.isOption()
          && entry.presence().needsNoLoading()
          && entry.standardValue() != null
          && !entry.standardValue().equals("nil")) {
        Symbol hook = lisp.intern(name);
        declarer.declareVariable(hook);
        lisp.variables()
            .setDefault(
                hook, lisp.call("copy-sequence", lisp.part(OptionValues.class).standard(hook)));
      }
    }
  }
}
