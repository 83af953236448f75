package org.jelisp.custom.options;

import static org.jelisp.data.Symbol.NIL;

import java.util.IdentityHashMap;
import org.jelisp.data.Cons;
import org.jelisp.data.Equality;
import org.jelisp.data.lists.ListWalker;
import org.jelisp.data.lists.Lists;
import org.jspecify.annotations.Nullable;

/**
 * Appends to a group's member list in constant time, however long it is.
 *
 * <p>The list belongs to Lisp, which may edit it. A short list is simply walked. For a long one,
 * the index checks the links on which an answer rests, and starts afresh if one has changed.
 */
final class MemberIndex {
  private static final int SHORT = 32;

  /** A cell of the list, with the one before it and another of the same member's name. */
  private record Link(@Nullable Cons previous, Cons cell, @Nullable Link namesake) {
    boolean isIntact() {
      return previous == null || previous.cdr == cell;
    }
  }

  private final IdentityHashMap<Object, Link> byName = new IdentityHashMap<>();
  private @Nullable Cons indexed;
  private @Nullable Link last;

  /** Appends {@code entry}, unless an equal one is there. Tells whether it did. */
  boolean append(Cons members, Object entry) {
    Object name = Lists.car(entry);
    Cons cell = members;
    for (int seen = 0; indexed != members && seen < SHORT; seen++) {
      if (cell.car instanceof Cons member && member.car == name && isSame(member, entry)) {
        return false;
      }
      if (!(cell.cdr instanceof Cons next)) {
        cell.cdr = Lists.of(entry);
        return true;
      }
      cell = next;
    }
    Link end = last;
    Link found = find(entry);
    if (end == null
        || indexed != members
        || !end.isIntact()
        || end.cell.cdr != NIL
        || (found != null && !found.isIntact())) {
      end = rebuild(members);
      found = find(entry);
    }
    if (found != null) {
      return false;
    }
    Cons added = new Cons(entry, NIL);
    end.cell.cdr = added;
    link(end.cell, added);
    return true;
  }

  private Link rebuild(Cons members) {
    byName.clear();
    indexed = members;
    Link end = link(null, members);
    for (var walk = new ListWalker(members.cdr); walk.next(); ) {
      end = link(end.cell, walk.cell());
    }
    return end;
  }

  private Link link(@Nullable Cons previous, Cons cell) {
    Object name = Lists.carSafe(cell.car);
    Link link = new Link(previous, cell, byName.get(name));
    byName.put(name, link);
    last = link;
    return link;
  }

  private @Nullable Link find(Object entry) {
    Link link = byName.get(Lists.car(entry));
    while (link != null && !isSame(link.cell.car, entry)) {
      link = link.namesake;
    }
    return link;
  }

  private static boolean isSame(Object member, Object entry) {
    return Lists.carSafe(member) == Lists.car(entry) && Equality.equal(member, entry);
  }
}
