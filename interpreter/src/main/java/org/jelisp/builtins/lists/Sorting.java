package org.jelisp.builtins.lists;

import static org.jelisp.data.Symbol.NIL;

import org.jelisp.data.Cons;
import org.jelisp.data.LispVector;
import org.jelisp.data.Symbol;
import org.jelisp.data.errors.Signals;
import org.jelisp.data.lists.Lists;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.Primitive;

/** The {@code sort} primitive, in its classic form and with keywords. */
public final class Sorting {
  private final Interpreter lisp;

  public Sorting(Interpreter lisp) {
    this.lisp = lisp;
  }

  /**
   * Return the list or vector SEQUENCE sorted; equal elements keep their order. With one further
   * argument, a predicate that tells whether its first argument belongs before its second, SEQUENCE
   * itself is rearranged. Otherwise ARGUMENTS are keywords and values: :key, a function that gives
   * what to compare; :lessp, the predicate, by default `value<'; :reverse, for descending order;
   * and :in-place, to change SEQUENCE and not a copy.
   */
  @Primitive("sort")
  Object sort(Object sequence, Object... arguments) {
    if (!Lists.isList(sequence) && !(sequence instanceof LispVector)) {
      throw Signals.wrongType("list-or-vector-p", sequence);
    }
    if (arguments.length != 1) {
      return sortWithKeywords(sequence, arguments);
    }
    return sequence instanceof Cons
        ? relinkSorted(sequence, arguments[0])
        : sortInPlace(sequence, NIL, arguments[0], false);
  }

  /** Return t if the car of A is a smaller number than the car of B. */
  @Primitive("car-less-than-car")
  Object carLessThanCar(Object a, Object b) {
    return lisp.call("<", Lists.car(a), Lists.car(b));
  }

  private Object sortWithKeywords(Object sequence, Object[] arguments) {
    if (arguments.length % 2 != 0) {
      throw Signals.error("Invalid argument list");
    }
    Object key = NIL;
    Object predicate = NIL;
    boolean descending = false;
    boolean inPlace = false;
    for (int i = 0; i < arguments.length; i += 2) {
      Object value = arguments[i + 1];
      switch (arguments[i] instanceof Symbol keyword ? keyword.name() : "") {
        case ":key" -> key = value;
        case ":lessp" -> predicate = value;
        case ":reverse" -> descending = value != NIL;
        case ":in-place" -> inPlace = value != NIL;
        default -> throw Signals.of("error", "Invalid keyword argument", arguments[i]);
      }
    }
    return sortInPlace(
        inPlace ? sequence : Sequences.copy(sequence),
        key,
        predicate == NIL ? lisp.intern("value<") : predicate,
        descending);
  }

  /** Sorts a list by giving its conses, each of which keeps its element, a new order. */
  private Object relinkSorted(Object list, Object predicate) {
    Cons[] cells = new Cons[Lists.length(list)];
    Object rest = list;
    for (int i = 0; i < cells.length; i++) {
      cells[i] = (Cons) rest;
      rest = cells[i].cdr;
    }
    new MergeSort(lisp, predicate, false).sortByCar(cells);
    Object sorted = NIL;
    for (int i = cells.length - 1; i >= 0; i--) {
      cells[i].cdr = sorted;
      sorted = cells[i];
    }
    return sorted;
  }

  private Object sortInPlace(Object sequence, Object key, Object predicate, boolean descending) {
    Object[] elements = Sequences.elements(sequence);
    Cons[] keyed = new Cons[elements.length];
    for (int i = 0; i < keyed.length; i++) {
      keyed[i] = new Cons(key == NIL ? elements[i] : lisp.call(key, elements[i]), elements[i]);
    }
    new MergeSort(lisp, predicate, descending).sortByCar(keyed);
    Object rest = sequence;
    for (int i = 0; i < keyed.length; i++) {
      if (sequence instanceof LispVector vector) {
        vector.items[i] = keyed[i].cdr;
      } else if (rest instanceof Cons cell) {
        cell.car = keyed[i].cdr;
        rest = cell.cdr;
      }
    }
    return sequence;
  }
}
