package org.jelisp.builtins.lists;

import static org.jelisp.data.Symbol.NIL;

import org.jelisp.data.BoolVector;
import org.jelisp.data.CharTable;
import org.jelisp.data.Cons;
import org.jelisp.data.LispRecord;
import org.jelisp.data.LispString;
import org.jelisp.data.LispVector;
import org.jelisp.data.errors.Signals;
import org.jelisp.data.lists.ListWalker;
import org.jelisp.data.lists.Lists;
import org.jelisp.data.text.Chars;
import org.jelisp.eval.Primitive;

/** Measuring sequences. */
public final class Lengths {
  private Lengths() {}

  /** Return how many elements SEQUENCE has. */
  @Primitive("length")
  public static int length(Object sequence) {
    if (Lists.isList(sequence)) {
      return Lists.length(sequence);
    }
    if (sequence instanceof LispString string) {
      return string.length();
    }
    if (sequence instanceof LispVector vector) {
      return vector.items.length;
    }
    if (sequence instanceof LispRecord record) {
      return record.items.length;
    }
    if (sequence instanceof BoolVector bits) {
      return bits.length();
    }
    if (sequence instanceof CharTable) {
      return Chars.MAX;
    }
    throw Signals.wrongType("sequencep", sequence);
  }

  /** Return how many conses LIST has, whatever it is; for a circular one, at least as many. */
  @Primitive("safe-length")
  static long safeLength(Object list) {
    long count = 0;
    Object landmark = NIL;
    for (Object rest = list; rest instanceof Cons cell && cell != landmark; rest = cell.cdr) {
      if ((++count & (count - 1)) == 0) {
        landmark = cell;
      }
    }
    return count;
  }

  /** Return the length of OBJECT if it is a list that ends in nil, and otherwise nil. */
  @Primitive("proper-list-p")
  static Object properListP(Object object) {
    Long length = safeLength(object);
    return Conses.nthcdr(length, object) == NIL ? length : NIL;
  }

  /** Return t if SEQUENCE has fewer than LENGTH elements. */
  @Primitive("length<")
  static boolean isShorter(Object sequence, long length) {
    return lengthUpTo(sequence, length) < length;
  }

  /** Return t if SEQUENCE has more than LENGTH elements. */
  @Primitive("length>")
  static boolean isLonger(Object sequence, long length) {
    return lengthUpTo(sequence, length + 1) > length;
  }

  /** Return t if SEQUENCE has exactly LENGTH elements. */
  @Primitive("length=")
  static boolean hasLength(Object sequence, long length) {
    return lengthUpTo(sequence, length + 1) == length;
  }

  /** Measures a sequence, but looks at no more than {@code limit} conses of a list. */
  private static long lengthUpTo(Object sequence, long limit) {
    if (!(sequence instanceof Cons)) {
      return length(sequence);
    }
    long count = 0;
    if (limit < 0xFFFF) {
      for (Object rest = sequence; count < limit && rest instanceof Cons cell; rest = cell.cdr) {
        count++;
      }
    } else {
      for (var walk = new ListWalker(sequence); count < limit && walk.nextCons(); ) {
        count++;
      }
    }
    return count;
  }
}
