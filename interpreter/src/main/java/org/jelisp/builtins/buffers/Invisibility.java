package org.jelisp.builtins.buffers;

import static org.jelisp.data.Symbol.NIL;
import static org.jelisp.data.Symbol.T;

import org.jelisp.data.Cons;
import org.jelisp.data.Equality;
import org.jelisp.data.Symbol;
import org.jelisp.data.buffers.Buffer;
import org.jelisp.data.buffers.Marker;
import org.jelisp.data.lists.ListWalker;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.Primitive;

/** Decides which text is invisible. */
public final class Invisibility {
  private final Interpreter lisp;
  private final PropertyLookup lookup;
  private final Symbol invisible;
  private final Symbol spec;

  public Invisibility(Interpreter lisp) {
    this.lisp = lisp;
    lookup = lisp.part(PropertyLookup.class);
    invisible = lisp.intern("invisible");
    spec = lisp.intern("buffer-invisibility-spec");
  }

  /**
   * Return non-nil if the text after POS is invisible: t, or 2 if an ellipsis stands for it. POS
   * may also be a value of the `invisible' property.
   */
  @Primitive("invisible-p")
  Object test(Object pos) {
    boolean isPosition = (pos instanceof Long number && number >= 0) || pos instanceof Marker;
    return judge(isPosition ? lookup.charProperty(pos, invisible, NIL) : pos);
  }

  /** Tells whether the character after a position is hidden without a trace. */
  boolean hides(Buffer buffer, int position) {
    return judge(lookup.ofChar(buffer, position, invisible)) == T;
  }

  private Object judge(Object value) {
    Object entries = lisp.valueOrNil(spec);
    if (value == NIL || entries == T) {
      return Symbol.of(value != NIL);
    }
    Object verdict = match(value, entries);
    for (var walk = new ListWalker(value); verdict == NIL && walk.nextCons(); ) {
      verdict = match(walk.car(), entries);
    }
    return verdict;
  }

  private static Object match(Object value, Object entries) {
    for (var walk = new ListWalker(entries); walk.nextCons(); ) {
      if (Equality.eq(walk.car(), value)) {
        return T;
      }
      if (walk.car() instanceof Cons entry && Equality.eq(entry.car, value)) {
        return entry.cdr == NIL ? T : (Object) 2L;
      }
    }
    return NIL;
  }
}
