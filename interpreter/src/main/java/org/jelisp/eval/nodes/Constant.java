package org.jelisp.eval.nodes;

import static org.jelisp.data.Symbol.NIL;

/** A quoted or self-evaluating form. */
public final class Constant extends Node {
  public static final Constant NIL_NODE = new Constant(NIL);

  final Object value;

  public Constant(Object value) {
    super(CONSTANT);
    this.value = value;
  }

  @Override
  public Object exec(Object[] frame) {
    return value;
  }
}
