package org.jelisp.eval;

import static org.jelisp.data.Symbol.NIL;
import static org.jelisp.data.Symbol.T;

import org.jelisp.data.Cons;
import org.jelisp.data.Symbol;
import org.jelisp.data.lists.Lists;

/**
 * Evaluates the forms of one file or session in turn, so that (defvar NAME) holds for those that
 * follow. A failure in Java, such as a stack overflow, comes out as a Lisp error.
 */
public final class TopLevel {
  private final Interpreter lisp;
  private Object environment;

  /** {@code lexical} is nil, t or an alist, as for {@code eval}. */
  public TopLevel(Interpreter lisp, Object lexical) {
    this.lisp = lisp;
    this.environment = Lists.isList(lexical) ? lexical : Lists.of(T);
  }

  public Object environment() {
    return environment;
  }

  public Object eval(Object form) {
    if (!(form instanceof Cons || form instanceof Symbol)) {
      return form;
    }
    int position = form instanceof Cons list ? list.position : 0;
    Lambda code = new Lambda(lisp, form, Analyzer.Mode.ONCE, position);
    try {
      return lisp.exits()
          .settle(code.closeOver(environment).enter(null, position, 0, NIL, NIL, NIL, NIL));
    } catch (RuntimeException | StackOverflowError | OutOfMemoryError failure) {
      throw lisp.handlers().offer(Exits.asSignal(failure).at(position));
    } finally {
      for (Object rest = code.declarations(); rest instanceof Cons cell; rest = cell.cdr) {
        environment = new Cons(cell.car, environment);
      }
    }
  }
}
