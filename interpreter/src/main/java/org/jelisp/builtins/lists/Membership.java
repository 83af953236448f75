package org.jelisp.builtins.lists;

import static org.jelisp.data.Symbol.NIL;
import static org.jelisp.data.Symbol.T;

import org.jelisp.data.Cons;
import org.jelisp.data.Equality;
import org.jelisp.data.HashTable;
import org.jelisp.data.LispString;
import org.jelisp.data.LispVector;
import org.jelisp.data.errors.Expect;
import org.jelisp.data.errors.Signals;
import org.jelisp.data.lists.ListWalker;
import org.jelisp.data.lists.Lists;
import org.jelisp.eval.Opt;
import org.jelisp.eval.Primitive;

/** Finding and removing the elements of sequences that are the same as a given one. */
public final class Membership {
  private Membership() {}

  /** Return the tail of LIST from the first element that is `eq' to ELEMENT, or nil. */
  @Primitive("memq")
  static Object memq(Object element, Object list) {
    return Lists.memq(element, list);
  }

  /** Return the tail of LIST from the first element that is `eql' to ELEMENT, or nil. */
  @Primitive("memql")
  static Object memql(Object element, Object list) {
    return element instanceof Number ? Lists.member(element, list) : Lists.memq(element, list);
  }

  /** Return the tail of LIST from the first element that is `equal' to ELEMENT, or nil. */
  @Primitive("member")
  static Object member(Object element, Object list) {
    return Lists.member(element, list);
  }

  /** Unlink the elements that are `eq' to ELEMENT from LIST, and return what is left. */
  @Primitive("delq")
  static Object delq(Object element, Object list) {
    return unlink(element, list, HashTable.StandardTest.EQ);
  }

  /** Return SEQUENCE without the elements `equal' to ELEMENT. A list is changed, an array not. */
  @Primitive("delete")
  static Object delete(Object element, Object sequence) {
    if (!(sequence instanceof LispVector || sequence instanceof LispString)) {
      return unlink(element, sequence, HashTable.StandardTest.EQUAL);
    }
    Object[] kept = Lists.toArray(delete(element, Lists.of(Sequences.elements(sequence))));
    if (kept.length == Lengths.length(sequence)) {
      return sequence;
    }
    if (!(sequence instanceof LispString string)) {
      return new LispVector(kept);
    }
    int[] codes = new int[kept.length];
    for (int i = 0; i < codes.length; i++) {
      codes[i] = Expect.character(kept[i]);
    }
    return LispString.ofChars(codes, 0, codes.length, string.isMultibyte());
  }

  /** Return LIST without the elements that are `eq' to ELEMENT. LIST stays as it is. */
  @Primitive("remq")
  static Object remq(Object element, Object list) {
    var walk = new ListWalker(list);
    while (walk.next()) {
      if (!Equality.eq(element, walk.car())) {
        Cons rest = walk.cell();
        return Lists.memq(element, rest) == NIL ? rest : delq(element, Sequences.copy(rest));
      }
    }
    return NIL;
  }

  /** Return SEQUENCE without the elements that are `equal' to ELEMENT. It stays as it is. */
  @Primitive("remove")
  static Object remove(Object element, Object sequence) {
    return delete(element, sequence instanceof Cons ? Sequences.copy(sequence) : sequence);
  }

  private static Object unlink(Object element, Object list, HashTable.Test test) {
    Cons anchor = new Cons(NIL, list);
    Cons kept = anchor;
    var walk = new ListWalker(list);
    while (walk.nextCons()) {
      if (test.same(element, walk.car())) {
        kept.cdr = walk.rest();
      } else {
        kept = walk.cell();
      }
    }
    if (walk.rest() != NIL) {
      throw Signals.wrongType("listp", anchor.cdr);
    }
    return anchor.cdr;
  }

  /** Unlink each element of LIST that is `equal' to an earlier one, and return LIST. */
  @Primitive("delete-dups")
  static Object deleteDups(Object list) {
    Lengths.length(list); // Refuses what is no sequence first, as Emacs does.
    HashTable seen = new HashTable(HashTable.StandardTest.EQUAL);
    Cons kept = new Cons(NIL, list);
    for (int left = Lists.length(list); left > 0; left--) {
      Cons cell = (Cons) kept.cdr;
      if (seen.get(cell.car) == null) {
        seen.put(cell.car, T);
        kept = cell;
      } else {
        kept.cdr = cell.cdr;
      }
    }
    return list;
  }

  /**
   * Unlink each element of LIST that is `equal' to the one before it, and return LIST. With
   * CIRCULAR, the last element also goes if it is `equal' to the first.
   */
  @Primitive("delete-consecutive-dups")
  static Object deleteConsecutiveDups(Object list, @Opt boolean circular) {
    if (Lists.length(list) == 0) {
      return NIL;
    }
    Cons kept = (Cons) list;
    Cons beforeKept = null;
    while (kept.cdr instanceof Cons cell) {
      if (Equality.equal(kept.car, cell.car)) {
        kept.cdr = cell.cdr;
      } else {
        beforeKept = kept;
        kept = cell;
      }
    }
    if (circular && beforeKept != null && Equality.equal(kept.car, Lists.car(list))) {
      beforeKept.cdr = NIL;
    }
    return list;
  }
}
