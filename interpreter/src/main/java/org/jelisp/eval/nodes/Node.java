package org.jelisp.eval.nodes;

import org.jelisp.eval.Analyzer;
import org.jelisp.eval.Exits;
import org.jelisp.eval.Scope;

/** An analysed form. */
public abstract class Node {
  static final int CONSTANT = -1;

  /** The slot that the node reads if it is a local variable, else {@link #CONSTANT} or 0. */
  private final int shortcut;

  protected Node() {
    this(0);
  }

  Node(int shortcut) {
    this.shortcut = shortcut;
  }

  /** Does what {@link #exec} does, but spares the commonest operands a virtual call. */
  final Object eval(Object[] frame) {
    if (shortcut > 0) {
      Object value = frame[shortcut];
      return value instanceof Scope.Cell cell ? cell.binding.cdr : value;
    }
    return shortcut == 0 ? exec(frame) : ((Constant) this).value;
  }

  /**
   * Returns the form's value. Only a node analysed as a {@link Analyzer#statement statement} may
   * return {@link Exits#UNWINDING}.
   */
  public abstract Object exec(Object[] frame);
}
