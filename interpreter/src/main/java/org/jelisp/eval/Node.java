package org.jelisp.eval;

/** An analysed form. */
public abstract class Node {
  Node() {}

  /**
   * Returns the form's value. Only a node analysed as a {@link Analyzer#statement statement} may
   * return {@link Exits#UNWINDING}.
   */
  abstract Object exec(Object[] frame);
}
