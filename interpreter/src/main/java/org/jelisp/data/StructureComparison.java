package org.jelisp.data;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import org.jelisp.data.errors.Signals;
import org.jelisp.data.lists.ListWalker;
import org.jspecify.annotations.Nullable;

/** One run of {@code equal} on values that hold others, and so may hold themselves. */
final class StructureComparison {
  private static final int MAX_DEPTH = 20_000;

  /** Most data is no deeper, and is compared without bookkeeping. */
  private static final int UNTRACKED_DEPTH = 12;

  /** A pair that took more comparisons is noted too, since shallow data may share it very often. */
  private static final int UNTRACKED_COMPARISONS = 1 << 12;

  private long comparisons;
  private @Nullable IdentityHashMap<Object, Set<Object>> partners;

  static boolean isStructure(Object value) {
    return value instanceof Cons
        || value instanceof LispVector
        || value instanceof LispRecord
        || value instanceof CharTable;
  }

  boolean equal(Object a, Object b, int depth) {
    long earlier = comparisons++;
    if (a == b) {
      return true;
    }
    if (!isStructure(a)) {
      return Equality.equal(a, b);
    }
    if (depth > MAX_DEPTH) {
      throw Signals.error("Stack overflow in equal");
    }
    // If this pair differs, the comparison of it that is already under way finds out.
    if (depth > UNTRACKED_DEPTH ? !partnersOf(a).add(b) : haveMet(a, b)) {
      return true;
    }
    boolean same = equalParts(a, b, depth);
    if (comparisons - earlier > UNTRACKED_COMPARISONS) {
      partnersOf(a).add(b);
    }
    return same;
  }

  private boolean equalParts(Object a, Object b, int depth) {
    if (a instanceof Cons) {
      return equalLists(a, b, depth + 1);
    }
    if (a instanceof LispVector vector) {
      return b instanceof LispVector other && equalItems(vector.items, other.items, depth + 1);
    }
    if (a instanceof LispRecord record) {
      return b instanceof LispRecord other && equalItems(record.items, other.items, depth + 1);
    }
    return b instanceof CharTable other
        && equal(((CharTable) a).contents(), other.contents(), depth + 1);
  }

  private boolean haveMet(Object a, Object b) {
    Set<Object> met = partners == null ? null : partners.get(a);
    return met != null && met.contains(b);
  }

  private Set<Object> partnersOf(Object a) {
    if (partners == null) {
      partners = new IdentityHashMap<>();
    }
    Set<Object> met = partners.get(a);
    if (met == null) {
      met = Collections.newSetFromMap(new IdentityHashMap<>(1));
      partners.put(a, met);
    }
    return met;
  }

  private boolean equalLists(Object a, Object b, int depth) {
    Object other = b;
    var walk = new ListWalker(a);
    while (walk.nextCons()) {
      if (!(other instanceof Cons cell) || !equal(walk.car(), cell.car, depth)) {
        return false;
      }
      other = cell.cdr;
      if (other == walk.rest()) {
        return true;
      }
    }
    return equal(walk.rest(), other, depth);
  }

  private boolean equalItems(Object[] a, Object[] b, int depth) {
    if (a.length != b.length) {
      return false;
    }
    for (int i = 0; i < a.length; i++) {
      if (!equal(a[i], b[i], depth)) {
        return false;
      }
    }
    return true;
  }
}
