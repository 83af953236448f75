package org.jelisp.eval.nodes;

import static org.jelisp.data.Symbol.T;

import java.lang.invoke.MethodHandles;

/** The template of which {@link HotRoots} defines a copy for each hot loop. */
final class HotLoop implements Node {
  /** Returning often spares the JVM a second compilation, to replace the code while it runs. */
  private static final int TURNS = 32;

  private static final Node TURN = HotRoots.treeOf(MethodHandles.lookup());

  @Override
  public Object exec(Object[] frame) {
    Object result;
    int left = TURNS;
    do {
      result = TURN.exec(frame);
    } while (result == T && --left > 0);
    return result;
  }
}
