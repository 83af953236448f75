package org.jelisp.eval.macros;

import static org.jelisp.data.Symbol.NIL;

import java.util.ArrayList;
import java.util.List;
import org.jelisp.data.Cons;
import org.jelisp.data.LispVector;
import org.jelisp.data.Symbol;
import org.jelisp.data.errors.Signals;
import org.jelisp.data.lists.ListWalker;
import org.jelisp.data.lists.Lists;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.Primitive;
import org.jelisp.eval.Subr;
import org.jelisp.syntax.Printer;
import org.jspecify.annotations.Nullable;

/** The backquote macro, which turns a template into calls of list, cons and append. */
public final class Backquote {
  private final Interpreter lisp;
  private final Symbol backquote;
  private final Symbol unquote;
  private final Symbol splice;

  public Backquote(Interpreter lisp) {
    this.lisp = lisp;
    this.backquote = lisp.intern("`");
    this.unquote = lisp.intern(",");
    this.splice = lisp.intern(",@");
  }

  /**
   * Build TEMPLATE as if quoted, but for the parts after a comma, which are evaluated. A comma and
   * an at sign splice a list into the surrounding one.
   */
  @Primitive(value = "`", kind = Subr.Kind.MACRO)
  Object expand(Object template) {
    return orQuoted(build(template, 0), template);
  }

  private Object orQuoted(@Nullable Object form, Object template) {
    if (form != null) {
      return form;
    }
    boolean needsQuote =
        template instanceof Cons || (template instanceof Symbol symbol && !symbol.isShared());
    return needsQuote ? lisp.names().quoted(template) : template;
  }

  /** Returns the form that builds a template, or null if it is constant. */
  private @Nullable Object build(Object template, int level) {
    lisp.budget().step();
    if (template instanceof LispVector vector) {
      Object form = buildList(Lists.of(vector.items), level, false);
      if (form instanceof Cons made && made.car == lisp.intern("list")) {
        return new Cons(lisp.intern("vector"), made.cdr);
      }
      return form == null ? null : call("vconcat", form);
    }
    if (!(template instanceof Cons list)) {
      return null;
    }
    if (!isMarked(list)) {
      return buildList(list, level, true);
    }
    if (list.car == backquote || level > 0) {
      Object rest = buildList(list.cdr, list.car == backquote ? level + 1 : level - 1, true);
      return rest == null ? null : prepend(lisp.names().quoted(list.car), rest, false);
    }
    return operand(list);
  }

  private boolean isMarked(Cons list) {
    return (list.car == unquote || list.car == splice || list.car == backquote)
        && list.cdr instanceof Cons;
  }

  private static Object operand(Cons marked) {
    if (Lists.cdr(marked.cdr) != NIL) {
      throw Signals.error(
          "Multiple args to " + marked.car + " are not supported: " + Printer.prin1(marked));
    }
    return Lists.car(marked.cdr);
  }

  private @Nullable Object buildList(Object list, int level, boolean mayBeDotted) {
    List<Cons> cells = new ArrayList<>();
    Object tail = list;
    for (var walk = new ListWalker(list); walk.nextCons(); tail = walk.rest()) {
      // (a . ,b) reads as (a \, b).
      if (mayBeDotted && isMarked(walk.cell()) && walk.car() != splice) {
        break;
      }
      cells.add(walk.cell());
    }
    Object form = build(tail, level);
    boolean formIsOurs = false;
    for (int i = cells.size() - 1; i >= 0; i--) {
      Cons cell = cells.get(i);
      if (level == 0
          && cell.car instanceof Cons marked
          && marked.car == splice
          && isMarked(marked)) {
        boolean last = form == null && cell.cdr == NIL;
        form = last ? operand(marked) : join(operand(marked), orQuoted(form, cell.cdr), formIsOurs);
        formIsOurs = !last;
        continue;
      }
      Object element = build(cell.car, level);
      if (element != null || form != null) {
        form = prepend(orQuoted(element, cell.car), orQuoted(form, cell.cdr), formIsOurs);
        formIsOurs = true;
      }
    }
    return form;
  }

  private Object prepend(Object element, Object rest, boolean restIsOurs) {
    if (rest == NIL) {
      return call("list", element);
    }
    if (restIsOurs && rest instanceof Cons made && made.car == lisp.intern("list")) {
      return new Cons(made.car, new Cons(element, made.cdr));
    }
    return call("cons", element, rest);
  }

  private Object join(Object list, Object rest, boolean restIsOurs) {
    if (restIsOurs && rest instanceof Cons made && made.car == lisp.intern("append")) {
      return new Cons(made.car, new Cons(list, made.cdr));
    }
    return call("append", list, rest);
  }

  private Object call(String function, Object... arguments) {
    return new Cons(lisp.intern(function), Lists.of(arguments));
  }
}
