package org.jelisp.builtins.buffers;

import static org.jelisp.data.Symbol.NIL;
import static org.jelisp.data.Symbol.T;

import org.jelisp.data.Equality;
import org.jelisp.data.buffers.Marker;
import org.jelisp.data.lists.Plists;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.Opt;
import org.jelisp.eval.Primitive;
import org.jspecify.annotations.Nullable;

/** Primitives that find where text properties change. */
public final class PropertySearch {
  private final Interpreter lisp;
  private final PropertyLookup lookup;

  public PropertySearch(Interpreter lisp) {
    this.lisp = lisp;
    lookup = lisp.part(PropertyLookup.class);
  }

  /** Tells whether two lists agree on a property, or on all if it is null. */
  private boolean agree(Object a, Object b, @Nullable Object property) {
    return property == null
        ? Plists.same(a, b)
        : Equality.eq(lookup.in(a, property), lookup.in(b, property));
  }

  private Object next(Object position, @Nullable Object property, Object object, Object limit) {
    Propertied text = Propertied.of(lisp, object);
    int at = text.position(position);
    int stop = Math.min(Region.position(limit, text.max()), text.max());
    Object plist = text.plistAt(at);
    while (at < stop && agree(plist, text.plistAt(at), property)) {
      at = text.runEnd(at);
    }
    return at < stop ? (Object) (long) at : asInteger(limit);
  }

  private Object previous(Object position, @Nullable Object property, Object object, Object limit) {
    Propertied text = Propertied.of(lisp, object);
    int at = text.position(position);
    int stop = Math.max(Region.position(limit, text.min()), text.min());
    Object plist = at > stop ? text.plistAt(at - 1) : NIL;
    while (at > stop && agree(plist, text.plistAt(at - 1), property)) {
      at = text.runStart(at);
    }
    return at > stop ? (Object) (long) at : asInteger(limit);
  }

  private static Object asInteger(Object limit) {
    return limit instanceof Marker marker ? (Object) (long) marker.position() : limit;
  }

  /** Return where any property next changes after POSITION in OBJECT; if not before LIMIT, that. */
  @Primitive("next-property-change")
  Object nextChange(Object position, @Opt Object object, Object limit) {
    if (limit == T) {
      Propertied text = Propertied.of(lisp, object);
      return (long) text.runEnd(text.position(position));
    }
    return next(position, null, object, limit);
  }

  /** Return where PROP next changes after POSITION in OBJECT; if not before LIMIT, that. */
  @Primitive("next-single-property-change")
  Object nextSingleChange(Object position, Object prop, @Opt Object object, Object limit) {
    return next(position, prop, object, limit);
  }

  /** Return where any property last changed before POSITION in OBJECT; if not after LIMIT, that. */
  @Primitive("previous-property-change")
  Object previousChange(Object position, @Opt Object object, Object limit) {
    return previous(position, null, object, limit);
  }

  /** Return where PROP last changed before POSITION in OBJECT; if not after LIMIT, that. */
  @Primitive("previous-single-property-change")
  Object previousSingleChange(Object position, Object prop, @Opt Object object, Object limit) {
    return previous(position, prop, object, limit);
  }

  /** Return the first position from START to END in OBJECT whose PROPERTY is `eq' to VALUE. */
  @Primitive("text-property-any")
  Object any(Object start, Object end, Object property, Object value, @Opt Object object) {
    return first(Propertied.of(lisp, object), start, end, property, value, true);
  }

  /** Return the first position from START to END in OBJECT whose PROPERTY is not `eq' to VALUE. */
  @Primitive("text-property-not-all")
  Object notAll(Object start, Object end, Object property, Object value, @Opt Object object) {
    return first(Propertied.of(lisp, object), start, end, property, value, false);
  }

  private Object first(
      Propertied text, Object start, Object end, Object property, Object value, boolean equal) {
    Region range = text.range(start, end);
    for (int at = range.start(); at < range.end(); at = text.runEnd(at)) {
      if (Equality.eq(lookup.in(text.plistAt(at), property), value) == equal) {
        return (long) at;
      }
    }
    return NIL;
  }
}
