package org.jelisp.data;

import org.jelisp.data.errors.Signals;

/** A pair. Its only subclass is the evaluator's closure, which Lisp sees as a plain list. */
public class Cons {
  public Object car;
  public Object cdr;

  /** Where the reader saw it, in a {@link SourceMap}, or 0. It fits in the object's padding. */
  public int position;

  public Cons(Object car, Object cdr) {
    this.car = car;
    this.cdr = cdr;
  }

  public static Cons from(Object value) {
    if (value instanceof Cons cons) {
      return cons;
    }
    throw Signals.wrongType("consp", value);
  }
}
