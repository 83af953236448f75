package org.jelisp.builtins.lists;

import static org.jelisp.data.Symbol.NIL;

import java.math.BigInteger;
import org.jelisp.data.Cons;
import org.jelisp.data.errors.Signals;
import org.jelisp.data.lists.ListBuilder;
import org.jelisp.data.lists.Lists;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.Opt;
import org.jelisp.eval.Primitive;

/** Making conses, and reaching into lists by position. */
public final class Conses {
  /** Walks up to this long are taken without looking for a cycle. */
  private static final int SHORT_WALK = 128;

  private Conses() {}

  /** Return a new cons of CAR and CDR. */
  @Primitive("cons")
  static Object cons(Object car, Object cdr) {
    return new Cons(car, cdr);
  }

  /** Return the first element of LIST, or nil if it is empty. */
  @Primitive("car")
  static Object car(Object list) {
    return Lists.car(list);
  }

  /** Return what follows the first element of LIST, or nil if it is empty. */
  @Primitive("cdr")
  static Object cdr(Object list) {
    return Lists.cdr(list);
  }

  /** Return the car of OBJECT if it is a cons, and otherwise nil. */
  @Primitive("car-safe")
  static Object carSafe(Object object) {
    return Lists.carSafe(object);
  }

  /** Return the cdr of OBJECT if it is a cons, and otherwise nil. */
  @Primitive("cdr-safe")
  static Object cdrSafe(Object object) {
    return Lists.cdrSafe(object);
  }

  /** Store VALUE as the car of CELL, and return VALUE. */
  @Primitive("setcar")
  static Object setcar(Cons cell, Object value) {
    cell.car = value;
    return value;
  }

  /** Store VALUE as the cdr of CELL, and return VALUE. */
  @Primitive("setcdr")
  static Object setcdr(Cons cell, Object value) {
    cell.cdr = value;
    return value;
  }

  /** Return a new list of OBJECTS. */
  @Primitive("list")
  static Object list(Object... objects) {
    return Lists.of(objects);
  }

  /** Return OBJECT if it is a list, and otherwise a list of it alone. */
  @Primitive("ensure-list")
  static Object ensureList(Object object) {
    return Lists.isList(object) ? object : new Cons(object, NIL);
  }

  /** Return the element of LIST at index N, or nil if it is too short. */
  @Primitive("nth")
  static Object nth(Object n, Object list) {
    return Lists.car(nthcdr(n, list));
  }

  /** Return LIST without its first N elements. */
  @Primitive("nthcdr")
  static Object nthcdr(Object n, Object list) {
    long remaining = clampedInteger(n);
    Object rest = list;
    Object landmark = NIL;
    long landmarkAt = 0;
    for (long taken = 0; taken < remaining; taken++) {
      if (!(rest instanceof Cons cell)) {
        if (rest != NIL) {
          throw Signals.wrongType("listp", list);
        }
        break;
      }
      if (cell == landmark) {
        return nthcdr(stepsRoundCycle(n, taken, taken - landmarkAt), cell);
      }
      if (taken >= SHORT_WALK && (taken & (taken - 1)) == 0 && remaining > 2 * taken) {
        landmark = cell;
        landmarkAt = taken;
      }
      rest = cell.cdr;
    }
    return rest;
  }

  private static long stepsRoundCycle(Object n, long taken, long period) {
    BigInteger total = n instanceof BigInteger big ? big : BigInteger.valueOf((Long) n);
    return total.subtract(BigInteger.valueOf(taken)).mod(BigInteger.valueOf(period)).longValue();
  }

  /** Returns an integer as the nearest long. */
  static long clampedInteger(Object value) {
    if (value instanceof Long number) {
      return number;
    }
    if (value instanceof BigInteger big) {
      return big.signum() * Long.MAX_VALUE;
    }
    throw Signals.wrongType("integerp", value);
  }

  /** Return the last cons of LIST, or its last N conses. */
  @Primitive("last")
  static Object last(Object list, @Opt Object n) {
    long wanted = n == NIL ? 1 : count(n);
    return wanted < 0 ? NIL : nthcdr(Lengths.safeLength(list) - wanted, list);
  }

  /** Return a copy of LIST without its last element, or its last N. */
  @Primitive("butlast")
  static Object butlast(Interpreter lisp, Object list, @Opt Object n) {
    long dropped = n == NIL ? 1 : count(n);
    return dropped <= 0 ? list : take(lisp, Lists.length(list) - dropped, list);
  }

  /** Cut the last element, or the last N, off LIST, and return what is left. */
  @Primitive("nbutlast")
  static Object nbutlast(Object list, @Opt Object n) {
    long dropped = n == NIL ? 1 : Math.max(0, count(n));
    return ntake(Lists.length(list) - dropped, list);
  }

  private static long count(Object n) {
    if (!(n instanceof Number)) {
      throw Signals.wrongType("number-or-marker-p", n);
    }
    return clampedInteger(n);
  }

  /** Return a new list of the first N elements of LIST, or of all if it has fewer. */
  @Primitive("take")
  static Object take(Interpreter lisp, Object n, Object list) {
    ListBuilder taken = new ListBuilder();
    Object rest = list;
    for (long left = clampedInteger(n); left > 0 && rest != NIL; left--) {
      lisp.budget().step();
      taken.add(Lists.car(rest));
      rest = Lists.cdr(rest);
    }
    return taken.build();
  }

  /** Cut LIST off after its first N elements, and return what is left. */
  @Primitive("ntake")
  static Object ntake(Object n, Object list) {
    long kept = clampedInteger(n);
    if (kept <= 0) {
      return NIL;
    }
    Object end = nthcdr(kept - 1, list);
    if (Lists.cdr(end) != NIL) {
      ((Cons) end).cdr = NIL;
    }
    return list;
  }
}
