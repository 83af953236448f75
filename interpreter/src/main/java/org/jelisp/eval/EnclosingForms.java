package org.jelisp.eval;

import static org.jelisp.data.Symbol.NIL;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jelisp.data.Cons;
import org.jelisp.data.Symbol;

/**
 * Finds the forms whose evaluation a call is part of. Emacs keeps a frame for each of them; here
 * they cost nothing until a backtrace looks them up in the source.
 */
final class EnclosingForms {
  private final int position;
  private final Object callee;
  private final Set<Cons> seen = Collections.newSetFromMap(new IdentityHashMap<>());
  private final List<Cons> found = new ArrayList<>();

  private EnclosingForms(int position, Object callee) {
    this.position = position;
    this.callee = callee;
  }

  /**
   * Returns the forms in {@code body} around the call of {@code callee} at a source position,
   * innermost first. If the callee is nil, a form at that position is among them.
   */
  static List<Cons> of(Object body, int position, Object callee) {
    EnclosingForms search = new EnclosingForms(position, callee);
    search.inForms(body, 0);
    return search.found;
  }

  /** A form that a macro made has no position, and takes {@code outer}, that of the macro call. */
  private boolean inForm(Object value, int outer) {
    if (!(value instanceof Cons form) || !(form.car instanceof Symbol head)) {
      return inForms(value, outer);
    }
    int own = form.position == 0 ? outer : form.position;
    if (own == position && (head == callee || head.name().equals("funcall"))) {
      return true;
    }
    boolean encloses =
        switch (head.name()) {
          case "quote", "function" -> false;
          case "let", "let*" ->
              form.cdr instanceof Cons rest && (inClauses(rest.car, own) || inForms(rest.cdr, own));
          case "cond" -> inClauses(form.cdr, own);
          case "condition-case" ->
              form.cdr instanceof Cons variable
                  && variable.cdr instanceof Cons rest
                  && (inForm(rest.car, own) || inClauses(rest.cdr, own));
          default -> inForms(form.cdr, own);
        };
    // Among the operands of a macro, a list need not be a form.
    if (encloses ? head.functionCell() != NIL : callee == NIL && form.position == position) {
      found.add(form);
    }
    return encloses || form.position == position;
  }

  private boolean inForms(Object list, int outer) {
    for (Object rest = list; rest instanceof Cons cell && seen.add(cell); rest = cell.cdr) {
      if (inForm(cell.car, outer) || cell.position == position) {
        return true;
      }
    }
    return false;
  }

  private boolean inClauses(Object list, int outer) {
    for (Object rest = list; rest instanceof Cons cell && seen.add(cell); rest = cell.cdr) {
      if (inForms(cell.car, outer)) {
        return true;
      }
    }
    return false;
  }
}
