package org.jelisp.eval.nodes;

import java.lang.invoke.MethodHandles;

/** The template of which {@link HotRoots} defines a copy for each hot tree. */
final class HotRoot implements Node {
  private static final Node TREE = HotRoots.treeOf(MethodHandles.lookup());

  @Override
  public Object exec(Object[] frame) {
    return TREE.exec(frame);
  }
}
