package org.jelisp.eval.macros;

import static org.jelisp.data.Symbol.NIL;

import org.jelisp.data.Cons;
import org.jelisp.data.Symbol;
import org.jelisp.data.lists.ListWalker;
import org.jelisp.data.lists.Lists;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.Names;

/** Expands the macros throughout a form. It copies only what changes, and keeps positions. */
final class CodeWalker {
  /** What the elements of a list are. */
  private enum Role {
    FORM,
    /** (TEST BODY...). */
    CLAUSE,
    /** A name or condition followed by forms: a binding or a handler. */
    NAMED
  }

  private final Interpreter lisp;
  private final Names names;
  private final Object environment;

  CodeWalker(Interpreter lisp, Object environment) {
    this.lisp = lisp;
    this.names = lisp.names();
    this.environment = environment;
  }

  Object form(Object original) {
    lisp.budget().step();
    Object expanded =
        Macros.located(lisp.macros().expandWithCompilerMacros(original, environment), original);
    if (!(expanded instanceof Cons form)) {
      return expanded;
    }
    if (Lists.carSafe(form.car) == names.lambda) {
      return rebuild(form, walk(form.car, 2, Role.FORM), walk(form.cdr, 0, Role.FORM));
    }
    if (!(form.car instanceof Symbol head
        && head.isInterned()
        && form.cdr instanceof Cons operands)) {
      return walk(form, 1, Role.FORM);
    }
    return switch (head.name()) {
      case "quote" -> form;
      case "function" ->
          Lists.carSafe(operands.car) == names.lambda
              ? rebuild(
                  form, head, rebuild(operands, walk(operands.car, 2, Role.FORM), operands.cdr))
              : form;
      case "cond" -> walk(form, 1, Role.CLAUSE);
      case "defvar", "defconst" -> walk(form, 2, Role.FORM);
      case "let", "let*" ->
          rebuild(
              form,
              head,
              rebuild(
                  operands, walk(operands.car, 0, Role.NAMED), walk(operands.cdr, 0, Role.FORM)));
      case "condition-case" ->
          operands.cdr instanceof Cons rest
              ? rebuild(
                  form,
                  head,
                  rebuild(
                      operands,
                      operands.car,
                      rebuild(rest, form(rest.car), walk(rest.cdr, 0, Role.NAMED))))
              : form;
      default -> walk(form, 1, Role.FORM);
    };
  }

  /** Walks the elements of a list after the first {@code skipped}. */
  private Object walk(Object list, int skipped, Role role) {
    Cons start = null;
    Cons end = null;
    int index = 0;
    for (var walk = new ListWalker(list); walk.nextCons(); ) {
      Cons cell = walk.cell();
      if (index++ < skipped || !(cell.car instanceof Cons element)) {
        continue;
      }
      Object result =
          role == Role.FORM ? form(element) : walk(element, role == Role.NAMED ? 1 : 0, Role.FORM);
      if (result == element) {
        continue;
      }
      // Copies the cells since the last change; the rest of the list stays shared.
      if (end == null) {
        start = end = new Cons(NIL, list);
      }
      while (end.cdr != cell && end.cdr instanceof Cons unchanged) {
        end = link(end, unchanged, unchanged.car);
      }
      end = link(end, cell, result);
    }
    return start == null ? list : start.cdr;
  }

  private static Cons link(Cons previous, Cons original, Object car) {
    Cons copy = copy(original, car, original.cdr);
    previous.cdr = copy;
    return copy;
  }

  private static Cons rebuild(Cons cell, Object car, Object cdr) {
    return cell.car == car && cell.cdr == cdr ? cell : copy(cell, car, cdr);
  }

  private static Cons copy(Cons cell, Object car, Object cdr) {
    Cons copy = new Cons(car, cdr);
    copy.position = cell.position;
    return copy;
  }
}
