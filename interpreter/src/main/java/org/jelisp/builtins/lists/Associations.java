package org.jelisp.builtins.lists;

import static org.jelisp.data.Symbol.NIL;

import org.jelisp.data.Cons;
import org.jelisp.data.Equality;
import org.jelisp.data.HashTable;
import org.jelisp.data.errors.Signals;
import org.jelisp.data.lists.ListWalker;
import org.jelisp.data.lists.Lists;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.Opt;
import org.jelisp.eval.Primitive;

/** Association lists and property lists. */
public final class Associations {
  private final Interpreter lisp;

  public Associations(Interpreter lisp) {
    this.lisp = lisp;
  }

  /** Return the first entry of ALIST whose car is `eq' to KEY, or nil. */
  @Primitive("assq")
  static Object assq(Object key, Object alist) {
    return Lists.assq(key, alist);
  }

  /** Return the first entry of ALIST whose car is `equal' to KEY, or the same by TESTFN, or nil. */
  @Primitive("assoc")
  Object assoc(Object key, Object alist, @Opt Object testfn) {
    if (testfn == NIL) {
      return Lists.assoc(key, alist);
    }
    for (var walk = new ListWalker(alist); walk.next(); ) {
      if (walk.car() instanceof Cons entry && lisp.call(testfn, entry.car, key) != NIL) {
        return entry;
      }
    }
    return NIL;
  }

  /** Return the first entry of ALIST whose cdr is `eq' to VALUE, or nil. */
  @Primitive("rassq")
  static Object rassq(Object value, Object alist) {
    return findByValue(value, alist, HashTable.StandardTest.EQ);
  }

  /** Return the first entry of ALIST whose cdr is `equal' to VALUE, or nil. */
  @Primitive("rassoc")
  static Object rassoc(Object value, Object alist) {
    return findByValue(value, alist, HashTable.StandardTest.EQUAL);
  }

  private static Object findByValue(Object value, Object alist, HashTable.Test test) {
    for (var walk = new ListWalker(alist); walk.next(); ) {
      if (walk.car() instanceof Cons entry && test.same(value, entry.cdr)) {
        return entry;
      }
    }
    return NIL;
  }

  /**
   * Return the value of KEY in ALIST, or FALLBACK. Keys are compared with TESTFN or `eq'. As a
   * place for `setf' with REMOVE non-nil, storing FALLBACK removes the entry.
   */
  @Primitive("alist-get")
  Object alistGet(Object key, Object alist, @Opt Object fallback, Object remove, Object testfn) {
    Object entry = testfn == NIL ? Lists.assq(key, alist) : assoc(key, alist, testfn);
    return entry instanceof Cons found ? found.cdr : fallback;
  }

  /** Return a copy of ALIST in which each entry is a new cons too. */
  @Primitive("copy-alist")
  static Object copyAlist(Object alist) {
    Object[] entries = Sequences.elements(alist);
    for (int i = 0; i < entries.length; i++) {
      if (entries[i] instanceof Cons entry) {
        entries[i] = new Cons(entry.car, entry.cdr);
      }
    }
    return Lists.of(entries);
  }

  /** Return the value of PROPERTY in PLIST, or nil. Compare with PREDICATE or `eq'. */
  @Primitive("plist-get")
  Object plistGet(Object plist, Object property, @Opt Object predicate) {
    if (predicate == NIL) {
      return Lists.plistGet(plist, property);
    }
    Object pairs = Conses.take(lisp, Lengths.safeLength(plist) & ~1L, plist);
    return Lists.nth(1, plistMember(pairs, property, predicate));
  }

  /** Return the tail of PLIST that starts at PROPERTY, or nil. Compare with PREDICATE or `eq'. */
  @Primitive("plist-member")
  Object plistMember(Object plist, Object property, @Opt Object predicate) {
    var walk = new ListWalker(plist);
    for (boolean atKey = true; walk.nextCons(); atKey = !atKey) {
      if (atKey && isSame(walk.car(), property, predicate)) {
        return walk.cell();
      }
    }
    if (walk.rest() != NIL) {
      throw Signals.wrongType("plistp", plist);
    }
    return NIL;
  }

  private boolean isSame(Object key, Object property, Object predicate) {
    return predicate == NIL
        ? Equality.eq(key, property)
        : lisp.call(predicate, key, property) != NIL;
  }

  /**
   * Give PROPERTY the VALUE in PLIST, which is changed, and return the list. A new property goes at
   * the end. Compare with PREDICATE or `eq'.
   */
  @Primitive("plist-put")
  Object plistPut(Object plist, Object property, Object value, @Opt Object predicate) {
    if (predicate != NIL && plistMember(plist, property, predicate) instanceof Cons found) {
      return Lists.plistPut(plist, found.car, value);
    }
    return Lists.plistPut(plist, property, value);
  }

  /** Return the value of PROPERTY in PLIST, or nil, comparing with `equal'. */
  @Primitive("lax-plist-get")
  Object laxPlistGet(Object plist, Object property) {
    Object tail = plistMember(plist, property, lisp.intern("equal"));
    if (tail == NIL ? !isPlist(plist) : !(Lists.cdr(tail) instanceof Cons)) {
      throw Signals.wrongType("plistp", plist);
    }
    return Lists.nth(1, tail);
  }

  /** Like `plist-put' of PROPERTY and VALUE in PLIST, comparing with `equal'. */
  @Primitive("lax-plist-put")
  Object laxPlistPut(Object plist, Object property, Object value) {
    return plistPut(plist, property, value, lisp.intern("equal"));
  }

  /** Return t if OBJECT is a list with an even number of elements. */
  @Primitive("plistp")
  static boolean isPlist(Object object) {
    return Lengths.properListP(object) instanceof Long length && length % 2 == 0;
  }
}
