package org.jelisp.inspect.usepackage;

import java.util.HashMap;
import java.util.Map;
import org.jelisp.data.Cons;
import org.jelisp.data.LispString;
import org.jelisp.eval.Interpreter;

/**
 * Knows what use-package puts after each name in {@code :hook}, which a configuration may change.
 */
public final class HookSuffixes {
  private final Interpreter lisp;
  private final Map<Integer, String> byPosition = new HashMap<>();

  public HookSuffixes(Interpreter lisp) {
    this.lisp = lisp;
  }

  /** A name keeps the suffix that was in force when its form was first expanded. */
  String of(Cons nameCell) {
    return nameCell.position == 0
        ? current()
        : byPosition.computeIfAbsent(nameCell.position, position -> current());
  }

  private String current() {
    Object suffix = lisp.variables().find(lisp.intern("use-package-hook-name-suffix"));
    return suffix == null ? "-hook" : suffix instanceof LispString text ? text.toString() : "";
  }
}
