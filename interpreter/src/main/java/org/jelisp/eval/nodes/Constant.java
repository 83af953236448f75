package org.jelisp.eval.nodes;

import static org.jelisp.data.Symbol.NIL;

/** A quoted or self-evaluating form. */
public record Constant(Object value) implements Node {
  public static final Constant NIL_NODE = new Constant(NIL);

  @Override
  public Object exec(Object[] frame) {
    return value;
  }
}
