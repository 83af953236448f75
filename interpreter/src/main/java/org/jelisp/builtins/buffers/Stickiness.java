package org.jelisp.builtins.buffers;

import static org.jelisp.data.Symbol.NIL;

import org.jelisp.data.Cons;
import org.jelisp.data.Symbol;
import org.jelisp.data.buffers.Buffer;
import org.jelisp.data.buffers.Overlay;
import org.jelisp.data.lists.Lists;
import org.jelisp.data.lists.Plists;
import org.jelisp.data.text.TextProperties;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.Opt;
import org.jelisp.eval.Primitive;

/** Decides which properties new text takes from its neighbours. */
public final class Stickiness {
  private final Interpreter lisp;
  private final PropertyLookup lookup;
  private final Symbol frontSticky;
  private final Symbol rearNonsticky;
  private final Symbol defaults;

  public Stickiness(Interpreter lisp) {
    this.lisp = lisp;
    lookup = lisp.part(PropertyLookup.class);
    frontSticky = lisp.intern("front-sticky");
    rearNonsticky = lisp.intern("rear-nonsticky");
    defaults = lisp.intern("text-property-default-nonsticky");
  }

  private static boolean names(Object set, Object property) {
    return set instanceof Cons ? Lists.memq(property, set) != NIL : set != NIL;
  }

  /** Tells whether text inserted after a character with {@code plist} takes a property from it. */
  boolean sticksAtRear(Object plist, Object property) {
    return !names(lookup.in(plist, rearNonsticky), property)
        && Lists.cdrSafe(Lists.assq(property, lisp.valueOrNil(defaults))) == NIL;
  }

  /** Tells whether text inserted before a character with {@code plist} takes a property from it. */
  boolean sticksAtFront(Object plist, Object property) {
    return names(lookup.in(plist, frontSticky), property);
  }

  /** Returns the properties that text inserted at a position would inherit. */
  Object inheritedAt(Buffer buffer, int position) {
    Object before = position > 1 ? buffer.plistAt(position - 1) : NIL;
    Object after = buffer.plistAt(position);
    Object inherited = NIL;
    Object stickyInFront = NIL;
    Object candidates = Plists.reverse(Plists.withAll(before, after));
    for (Object rest = candidates; rest instanceof Cons key; rest = Lists.cdr(key.cdr)) {
      Object property = key.car;
      Object left = sticksAtRear(before, property) ? Plists.find(before, property) : null;
      Object right = sticksAtFront(after, property) ? Plists.find(after, property) : null;
      boolean fromLeft = left != null && (left != NIL || right == null);
      Object value = fromLeft ? left : right;
      if (value != null && property != frontSticky && property != rearNonsticky) {
        inherited = Plists.with(inherited, property, value);
        if (!fromLeft || sticksAtFront(before, property)) {
          stickyInFront = new Cons(property, stickyInFront);
        }
      }
    }
    if (before == after && before != NIL && Plists.same(inherited, withoutStickiness(before))) {
      return before;
    }
    return stickyInFront == NIL ? inherited : Plists.with(inherited, frontSticky, stickyInFront);
  }

  private Object withoutStickiness(Object plist) {
    return Plists.without(Plists.without(plist, frontSticky), rearNonsticky);
  }

  /** Adds inherited properties to new text, and joins it to the runs that it now resembles. */
  static void inherit(Buffer buffer, int position, int length, Object inherited) {
    TextProperties properties = buffer.text().ensureProperties();
    int start = position - 1;
    for (TextProperties.Run run : properties.runs(start, start + length)) {
      Object plist = run.plist() == NIL ? inherited : Plists.withAll(run.plist(), inherited);
      boolean joinsLeft =
          run.start() == start && start > 0 && Plists.same(plist, properties.at(start - 1));
      boolean joinsRight =
          run.end() == start + length
              && plist != NIL
              && Plists.same(plist, properties.at(run.end()));
      properties.set(
          joinsLeft ? properties.runStart(start - 1) : run.start(),
          joinsRight ? properties.runEnd(run.end()) : run.end(),
          plist);
    }
  }

  /** Return the value of PROP that a character inserted at POSITION of OBJECT would have. */
  @Primitive("get-pos-property")
  Object propertyAt(Object position, Object prop, @Opt Object object) {
    Propertied text = Propertied.of(lisp, object);
    if (!(text.object() instanceof Buffer buffer)) {
      return lookup.textProperty(position, prop, object);
    }
    int at = text.position(position);
    Overlay overlay =
        lookup.strongest(
            buffer.overlays().touching(at, at).stream()
                .filter(o -> o.takesInsertionAt(at))
                .toList(),
            prop);
    if (overlay != null) {
      return lookup.of(overlay, prop);
    }
    Object before = at > text.min() ? text.plistAt(at - 1) : NIL;
    Object left = sticksAtRear(before, prop) ? lookup.in(before, prop) : NIL;
    return left == NIL && sticksAtFront(text.plistAt(at), prop)
        ? lookup.in(text.plistAt(at), prop)
        : left;
  }
}
