package org.jelisp.data.lists;

import static org.jelisp.data.Symbol.NIL;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import org.jelisp.data.Cons;
import org.jelisp.data.Equality;
import org.jelisp.data.errors.Signals;

/** List operations for Java code. */
public final class Lists {
  /**
   * So many cells are searched by a bare loop, which is much faster in code that is not yet hot.
   */
  private static final int SHORT = 64;

  private Lists() {}

  public static Object of(Object... elements) {
    return ofRange(elements, 0, NIL);
  }

  /** Returns the elements from {@code start} on, followed by {@code tail}. */
  public static Object ofRange(Object[] elements, int start, Object tail) {
    Object list = tail;
    for (int i = elements.length - 1; i >= start; i--) {
      list = new Cons(elements[i], list);
    }
    return list;
  }

  public static Object copyOf(Collection<?> elements) {
    return of(elements.toArray());
  }

  public static boolean isList(Object value) {
    return value instanceof Cons || value == NIL;
  }

  public static Object car(Object list) {
    return list instanceof Cons cell ? cell.car : requireNil(list);
  }

  public static Object cdr(Object list) {
    return list instanceof Cons cell ? cell.cdr : requireNil(list);
  }

  /** Checks the end of a list, and blames that end if it is not nil. */
  public static Object requireNil(Object value) {
    if (value != NIL) {
      throw Signals.wrongType("listp", value);
    }
    return NIL;
  }

  public static Object carSafe(Object value) {
    return value instanceof Cons cell ? cell.car : NIL;
  }

  public static Object cdrSafe(Object value) {
    return value instanceof Cons cell ? cell.cdr : NIL;
  }

  /** Returns the element at a small {@code index}, or nil past the end. */
  public static Object nth(int index, Object list) {
    Object rest = list;
    for (int i = 0; i < index; i++) {
      rest = cdr(rest);
    }
    return car(rest);
  }

  public static int length(Object list) {
    int length = 0;
    Object rest = list;
    for (; length < SHORT && rest instanceof Cons cell; rest = cell.cdr) {
      length++;
    }
    return rest == NIL ? length : checkedLength(list);
  }

  private static int checkedLength(Object list) {
    int length = 0;
    var walk = new ListWalker(list);
    while (walk.nextCons()) {
      length++;
    }
    requireNil(walk.rest());
    return length;
  }

  public static Object[] toArray(Object list) {
    Object[] elements = new Object[length(list)];
    Object rest = list;
    for (int i = 0; i < elements.length; i++) {
      elements[i] = ((Cons) rest).car;
      rest = ((Cons) rest).cdr;
    }
    return elements;
  }

  /** Returns the elements as a fixed-size Java list. */
  public static List<Object> elements(Object list) {
    return Arrays.asList(toArray(list));
  }

  public static Object memq(Object element, Object list) {
    Object rest = list;
    for (int left = SHORT; left > 0 && rest instanceof Cons cell; left--) {
      if (Equality.eq(element, cell.car)) {
        return cell;
      }
      rest = cell.cdr;
    }
    return rest == NIL ? NIL : checkedMemq(element, list);
  }

  private static Object checkedMemq(Object element, Object list) {
    for (var walk = new ListWalker(list); walk.next(); ) {
      if (Equality.eq(element, walk.car())) {
        return walk.cell();
      }
    }
    return NIL;
  }

  public static Object member(Object element, Object list) {
    for (var walk = new ListWalker(list); walk.next(); ) {
      if (Equality.equal(element, walk.car())) {
        return walk.cell();
      }
    }
    return NIL;
  }

  public static Object assq(Object key, Object alist) {
    Object rest = alist;
    for (int left = SHORT; left > 0 && rest instanceof Cons cell; left--) {
      if (cell.car instanceof Cons entry && Equality.eq(key, entry.car)) {
        return entry;
      }
      rest = cell.cdr;
    }
    return rest == NIL ? NIL : checkedAssq(key, alist);
  }

  private static Object checkedAssq(Object key, Object alist) {
    for (var walk = new ListWalker(alist); walk.next(); ) {
      if (walk.car() instanceof Cons entry && Equality.eq(key, entry.car)) {
        return entry;
      }
    }
    return NIL;
  }

  public static Object assoc(Object key, Object alist) {
    for (var walk = new ListWalker(alist); walk.next(); ) {
      if (walk.car() instanceof Cons entry && Equality.equal(key, entry.car)) {
        return entry;
      }
    }
    return NIL;
  }

  /** Looks a property up, and never signals, however malformed the list. */
  public static Object plistGet(Object plist, Object property) {
    Object landmark = NIL;
    int steps = 0;
    for (Object rest = plist; rest instanceof Cons key && key.cdr instanceof Cons value; ) {
      if (Equality.eq(property, key.car)) {
        return value.car;
      }
      rest = value.cdr;
      if (rest == landmark) {
        break;
      }
      if ((++steps & (steps - 1)) == 0) {
        landmark = rest;
      }
    }
    return NIL;
  }

  /** Sets a property in place, adding a new one at the end, and returns the list. */
  public static Object plistPut(Object plist, Object property, Object value) {
    Object rest = plist;
    for (int left = SHORT;
        left > 0 && rest instanceof Cons key && key.cdr instanceof Cons cell;
        left--) {
      if (Equality.eq(property, key.car)) {
        cell.car = value;
        return plist;
      }
      rest = cell.cdr;
      if (rest == NIL) {
        cell.cdr = new Cons(property, new Cons(value, NIL));
        return plist;
      }
    }
    return checkedPlistPut(plist, property, value);
  }

  private static Object checkedPlistPut(Object plist, Object property, Object value) {
    Cons last = null;
    var walk = new ListWalker(plist);
    while (walk.nextCons()) {
      Object key = walk.car();
      if (!walk.nextCons()) {
        throw Signals.wrongType("plistp", plist);
      }
      last = walk.cell();
      if (Equality.eq(key, property)) {
        last.car = value;
        return plist;
      }
    }
    if (walk.rest() != NIL) {
      throw Signals.wrongType("plistp", plist);
    }
    Cons entry = new Cons(property, new Cons(value, NIL));
    if (last == null) {
      return entry;
    }
    last.cdr = entry;
    return plist;
  }
}
