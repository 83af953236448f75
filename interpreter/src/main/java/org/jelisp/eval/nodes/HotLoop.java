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
    // The test stands first, or the compiler would make a second copy of the turn.
    for (int left = TURNS; left > 0; left--) {
      Object result = TURN.exec(frame);
      if (result != T) {
        return result;
      }
    }
    return T;
  }
}
