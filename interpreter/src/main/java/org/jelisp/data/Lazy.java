package org.jelisp.data;

/** Stands in a symbol's cell until its content is first needed. Lisp never sees one. */
public abstract class Lazy {
  public abstract Object fetch();

  /** Tells whether it surely stands for a function in Lisp, and so for no macro or primitive. */
  public boolean isLispFunction() {
    return false;
  }
}
