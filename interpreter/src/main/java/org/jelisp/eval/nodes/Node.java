package org.jelisp.eval.nodes;

/**
 * An analysed form. Most nodes are records, because the JIT compiler trusts their fields not to
 * change; see {@link HotRoots}.
 */
public interface Node {
  /**
   * Returns the form's value. Only a node analysed as a {@link Analyzer#statement statement} may
   * return {@link Exits#UNWINDING}.
   */
  Object exec(Object[] frame);

  /** Returns the node that takes this one's place in code that has become hot. */
  default Node specialize(Specializer hot) {
    return this;
  }
}
