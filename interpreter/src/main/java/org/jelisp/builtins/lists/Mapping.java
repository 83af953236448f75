package org.jelisp.builtins.lists;

import static org.jelisp.data.Symbol.NIL;

import org.jelisp.data.CharTable;
import org.jelisp.data.Cons;
import org.jelisp.data.LispString;
import org.jelisp.data.errors.Expect;
import org.jelisp.data.errors.Signals;
import org.jelisp.data.lists.ListBuilder;
import org.jelisp.data.lists.Lists;
import org.jelisp.data.text.LispStringBuilder;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.Opt;
import org.jelisp.eval.Primitive;
import org.jspecify.annotations.Nullable;

/** Calling a function on each element of a sequence. */
public final class Mapping {
  private final Interpreter lisp;

  public Mapping(Interpreter lisp) {
    this.lisp = lisp;
  }

  /** Return the list of FUNCTION's results for the elements of SEQUENCE. */
  @Primitive("mapcar")
  Object mapcar(Object function, Object sequence) {
    ListBuilder results = new ListBuilder();
    map(function, sequence, results);
    return results.build();
  }

  /** Call FUNCTION on each element of SEQUENCE, and return SEQUENCE. */
  @Primitive("mapc")
  Object mapc(Object function, Object sequence) {
    map(function, sequence, null);
    return sequence;
  }

  /** Return FUNCTION's results for the elements of SEQUENCE, joined by `nconc'. */
  @Primitive("mapcan")
  Object mapcan(Object function, Object sequence) {
    return Sequences.nconc(Lists.toArray(mapcar(function, sequence)));
  }

  /** Return a string of FUNCTION's results for the elements of SEQUENCE, with SEPARATOR between. */
  @Primitive("mapconcat")
  Object mapconcat(Object function, Object sequence, @Opt Object separator) {
    LispStringBuilder text = new LispStringBuilder();
    for (Object rest = mapcar(function, sequence); rest instanceof Cons cell; rest = cell.cdr) {
      appendText(text, cell.car);
      if (cell.cdr != NIL) {
        appendText(text, separator);
      }
    }
    return text.build();
  }

  private void appendText(LispStringBuilder text, Object piece) {
    if (piece instanceof LispString string) {
      lisp.budget().spendOnText(string.length());
      text.append(string);
    } else if (piece != NIL) {
      for (Object character : Sequences.elements(piece)) {
        text.append(Expect.character(character));
      }
    }
  }

  /** The function may change the sequence, so each element is fetched only when its turn comes. */
  private void map(Object function, Object sequence, @Nullable ListBuilder results) {
    if (sequence instanceof CharTable) {
      throw Signals.wrongType("listp", sequence);
    }
    int length = Lengths.length(sequence);
    if (Vectors.isArray(sequence)) {
      for (int i = 0; i < length; i++) {
        Object result = lisp.call(function, Vectors.aref(sequence, i));
        if (results != null) {
          results.add(result);
        }
      }
      return;
    }
    for (Object rest = sequence; length-- > 0 && rest instanceof Cons cell; rest = cell.cdr) {
      Object result = lisp.call(function, cell.car);
      if (results != null) {
        results.add(result);
      }
    }
  }
}
