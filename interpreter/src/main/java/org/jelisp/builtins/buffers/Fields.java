package org.jelisp.builtins.buffers;

import static org.jelisp.data.Symbol.NIL;

import org.jelisp.data.Symbol;
import org.jelisp.data.buffers.Buffer;
import org.jelisp.eval.Interpreter;

/** Keeps motion inside a field, at no cost where there is none. */
public final class Fields {
  private final Interpreter lisp;
  private final PropertyLookup lookup;
  private final Symbol field;

  public Fields(Interpreter lisp) {
    this.lisp = lisp;
    lookup = lisp.part(PropertyLookup.class);
    field = lisp.intern("field");
  }

  /** Returns how far point may move towards {@code target}; see {@code constrain-to-field}. */
  int constrain(int target, boolean escapeFromEdge, boolean onlyInLine) {
    Buffer buffer = lisp.currentBuffer();
    if (!PropertyLookup.hasAny(buffer)
        || !(touchesField(buffer, target) || touchesField(buffer, buffer.point()))) {
      return target;
    }
    return Region.position(
        lisp.call(
            "constrain-to-field",
            (long) target,
            (long) buffer.point(),
            Symbol.of(escapeFromEdge),
            Symbol.of(onlyInLine)));
  }

  private boolean touchesField(Buffer buffer, int position) {
    return lookup.ofChar(buffer, position, field) != NIL
        || (position > buffer.pointMin() && lookup.ofChar(buffer, position - 1, field) != NIL);
  }
}
