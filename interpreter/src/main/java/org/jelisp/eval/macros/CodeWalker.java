package org.jelisp.eval.macros;

import java.util.ArrayList;
import java.util.List;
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
    List<Cons> cells = new ArrayList<>();
    List<Object> results = new ArrayList<>();
    var walk = new ListWalker(list);
    while (walk.nextCons()) {
      Object element = walk.car();
      if (cells.size() >= skipped) {
        element =
            role == Role.FORM
                ? form(element)
                : walk(element, role == Role.NAMED ? 1 : 0, Role.FORM);
      }
      cells.add(walk.cell());
      results.add(element);
    }
    Object result = walk.rest();
    for (int i = cells.size() - 1; i >= 0; i--) {
      result = rebuild(cells.get(i), results.get(i), result);
    }
    return result;
  }

  private static Cons rebuild(Cons cell, Object car, Object cdr) {
    if (cell.car == car && cell.cdr == cdr) {
      return cell;
    }
    Cons copy = new Cons(car, cdr);
    copy.position = cell.position;
    return copy;
  }
}
