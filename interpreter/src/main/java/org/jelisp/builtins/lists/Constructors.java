package org.jelisp.builtins.lists;

import static org.jelisp.data.Symbol.NIL;

import java.util.Arrays;
import org.jelisp.data.Cons;
import org.jelisp.data.LispRecord;
import org.jelisp.data.LispVector;
import org.jelisp.data.Symbol;
import org.jelisp.data.errors.Expect;
import org.jelisp.data.errors.Heap;
import org.jelisp.data.errors.Signals;
import org.jelisp.data.lists.ListBuilder;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.Opt;
import org.jelisp.eval.Primitive;

/** Making lists, vectors and records of a given size. */
public final class Constructors {
  private static final int MAX_RECORD_SLOTS = 4095;

  private final Interpreter lisp;

  public Constructors(Interpreter lisp) {
    this.lisp = lisp;
  }

  private int budgeted(long length, int bytesEach) {
    int count = Heap.fitting(length, bytesEach);
    lisp.budget().spend(count);
    return count;
  }

  /** Return a list of LENGTH elements that are all INIT. */
  @Primitive("make-list")
  Object makeList(Object length, Object init) {
    Object list = NIL;
    for (int left = budgeted(Expect.wholeNumber(length), Heap.CONS_BYTES); left > 0; left--) {
      list = new Cons(init, list);
    }
    return list;
  }

  /** Return a vector of LENGTH elements that are all INIT. */
  @Primitive("make-vector")
  Object makeVector(Object length, Object init) {
    Object[] items = new Object[budgeted(Expect.wholeNumber(length), Heap.SLOT_BYTES)];
    Arrays.fill(items, init);
    return new LispVector(items);
  }

  /** Return a new vector of OBJECTS. */
  @Primitive("vector")
  static Object vector(Object... objects) {
    return new LispVector(objects.clone());
  }

  /** Return a record of TYPE with SLOTS further elements that are all INIT. */
  @Primitive("make-record")
  static Object makeRecord(Object type, Object slots, Object init) {
    Object[] items = recordItems(type, Expect.wholeNumber(slots));
    Arrays.fill(items, 1, items.length, init);
    return new LispRecord(items);
  }

  /** Return a new record of TYPE whose further elements are SLOTS. */
  @Primitive("record")
  static Object record(Object type, Object... slots) {
    Object[] items = recordItems(type, slots.length);
    System.arraycopy(slots, 0, items, 1, slots.length);
    return new LispRecord(items);
  }

  private static Object[] recordItems(Object type, long slots) {
    if (slots >= MAX_RECORD_SLOTS) {
      throw Signals.error(
          "Attempt to allocate a record of " + (slots + 1) + " slots; max is " + MAX_RECORD_SLOTS);
    }
    Object[] items = new Object[(int) slots + 1];
    items[0] = type;
    return items;
  }

  /** Return the list of the numbers from FROM up or down to TO, in steps of STEP or 1. */
  @Primitive("number-sequence")
  Object numberSequence(Object from, @Opt Object to, Object step) {
    if (to == NIL || lisp.call("=", from, to) != NIL) {
      return new Cons(from, NIL);
    }
    Object increment = step == NIL ? (Object) 1L : step;
    if (lisp.call("=", increment, 0L) != NIL) {
      throw Signals.error("The increment can not be zero");
    }
    if (Expect.isFixnum(from) && Expect.isFixnum(to) && Expect.isFixnum(increment)) {
      return fixnumSequence((Long) from, (Long) to, (Long) increment);
    }
    Symbol withinBound = lisp.intern(lisp.call(">", increment, 0L) != NIL ? "<=" : ">=");
    ListBuilder numbers = new ListBuilder();
    Object number = from;
    // Multiplying keeps the rounding errors of a float step from adding up.
    for (long count = 1; lisp.call(withinBound, number, to) != NIL; count++) {
      lisp.budget().step();
      numbers.add(number);
      number = lisp.call("+", from, lisp.call("*", count, increment));
    }
    return numbers.build();
  }

  private Object fixnumSequence(long from, long to, long step) {
    Object list = NIL;
    int count = budgeted(Math.max(0, Math.floorDiv(to - from, step) + 1), Heap.CONS_BYTES);
    for (long i = count - 1L; i >= 0; i--) {
      list = new Cons(from + i * step, list);
    }
    return list;
  }
}
