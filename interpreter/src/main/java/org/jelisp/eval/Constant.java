package org.jelisp.eval;

import static org.jelisp.data.Symbol.NIL;

/** A quoted or self-evaluating form. */
final class Constant extends Node {
  static final Constant NIL_NODE = new Constant(NIL);

  final Object value;

  Constant(Object value) {
    super(CONSTANT);
    this.value = value;
  }

  @Override
  Object exec(Object[] frame) {
    return value;
  }
}
