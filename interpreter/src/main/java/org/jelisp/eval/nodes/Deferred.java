package org.jelisp.eval.nodes;

import org.jelisp.eval.Exits;
import org.jelisp.eval.Lambda;
import org.jelisp.eval.Scope;

/** A form that is analysed when it is reached, because what runs before may change its meaning. */
public record Deferred(Lambda code, Scope scope, Exits exits, boolean mayUnwind) implements Node {
  @Override
  public Object exec(Object[] frame) {
    Object result = code.closeOver(scope.capture(frame)).enterInline();
    return mayUnwind ? result : exits.settle(result);
  }
}
