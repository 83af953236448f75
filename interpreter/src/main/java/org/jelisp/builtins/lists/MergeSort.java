package org.jelisp.builtins.lists;

import static org.jelisp.data.Symbol.NIL;

import org.jelisp.data.Cons;
import org.jelisp.eval.Interpreter;

/**
 * A stable sort by a Lisp predicate. The JDK's sorts need a three-way comparison, which would cost
 * two calls, and reject predicates that are no strict order.
 */
final class MergeSort {
  private final Interpreter lisp;
  private final Object predicate;
  private final boolean descending;

  MergeSort(Interpreter lisp, Object predicate, boolean descending) {
    this.lisp = lisp;
    this.predicate = predicate;
    this.descending = descending;
  }

  void sortByCar(Cons[] cells) {
    sort(cells.clone(), cells, 0, cells.length);
  }

  /** Sorts a range into {@code target}. Both arrays start with the same cells there. */
  private void sort(Cons[] source, Cons[] target, int start, int end) {
    if (end - start < 2) {
      return;
    }
    int middle = (start + end) >>> 1;
    sort(target, source, start, middle);
    sort(target, source, middle, end);
    int left = start;
    int right = middle;
    int filled = start;
    while (left < middle && right < end) {
      target[filled++] =
          precedes(source[right].car, source[left].car) ? source[right++] : source[left++];
    }
    System.arraycopy(source, left, target, filled, middle - left);
    System.arraycopy(source, right, target, filled, end - right);
  }

  private boolean precedes(Object a, Object b) {
    return lisp.call(predicate, descending ? b : a, descending ? a : b) != NIL;
  }
}
