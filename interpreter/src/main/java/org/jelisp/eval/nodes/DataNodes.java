package org.jelisp.eval.nodes;

import static org.jelisp.data.Symbol.NIL;
import static org.jelisp.data.Symbol.T;

import org.jelisp.data.Cons;
import org.jelisp.data.Equality;
import org.jelisp.data.LispRecord;
import org.jelisp.data.LispVector;

/** Inline forms of the commonest primitives on conses and arrays. */
final class DataNodes {
  private static final Object[] NO_ITEMS = {};

  private DataNodes() {}

  /** Returns a small integer as it is, and anything else as a number that is no index. */
  private static long indexOf(Object value) {
    return value instanceof Long index ? index : -1;
  }

  private static Object[] itemsOf(Object array) {
    return array instanceof LispVector vector
        ? vector.items
        : array instanceof LispRecord record ? record.items : NO_ITEMS;
  }

  record Car(CallSite site, Node operand) implements Inlining.Unary {
    @Override
    public Object exec(Object[] frame) {
      Object list = operand.exec(frame);
      if (!site.isIntact()) {
        return site.call(list);
      } else if (list instanceof Cons cell) {
        return cell.car;
      } else if (list == NIL) {
        return list;
      }
      throw site.refusal(list);
    }
  }

  record Cdr(CallSite site, Node operand) implements Inlining.Unary {
    @Override
    public Object exec(Object[] frame) {
      Object list = operand.exec(frame);
      if (!site.isIntact()) {
        return site.call(list);
      } else if (list instanceof Cons cell) {
        return cell.cdr;
      } else if (list == NIL) {
        return list;
      }
      throw site.refusal(list);
    }
  }

  record CarSafe(CallSite site, Node operand) implements Inlining.Unary {
    @Override
    public Object exec(Object[] frame) {
      Object value = operand.exec(frame);
      return site.isIntact() ? (value instanceof Cons cell ? cell.car : NIL) : site.call(value);
    }
  }

  record Not(CallSite site, Node operand) implements Inlining.Unary {
    @Override
    public Object exec(Object[] frame) {
      Object value = operand.exec(frame);
      return site.isIntact() ? (value == NIL ? T : NIL) : site.call(value);
    }
  }

  record IsCons(CallSite site, Node operand, Object ifCons, Object ifAtom)
      implements Inlining.Unary {
    @Override
    public Object exec(Object[] frame) {
      Object value = operand.exec(frame);
      return site.isIntact() ? (value instanceof Cons ? ifCons : ifAtom) : site.call(value);
    }
  }

  record MakeCons(CallSite site, Node left, Node right) implements Inlining.Binary {
    @Override
    public Object exec(Object[] frame) {
      Object a = left.exec(frame);
      Object b = right.exec(frame);
      return site.isIntact() ? new Cons(a, b) : site.call(a, b);
    }
  }

  record Eq(CallSite site, Node left, Node right) implements Inlining.Binary {
    @Override
    public Object exec(Object[] frame) {
      Object a = left.exec(frame);
      Object b = right.exec(frame);
      // The second is often a constant symbol, and then the compiler drops all other cases.
      return site.isIntact() ? (Equality.eq(b, a) ? T : NIL) : site.call(a, b);
    }
  }

  record Aref(CallSite site, Node left, Node right) implements Inlining.Binary {
    @Override
    public Object exec(Object[] frame) {
      Object array = left.exec(frame);
      Object index = right.exec(frame);
      Object[] items = itemsOf(array);
      long i = indexOf(index);
      return i >= 0 && i < items.length && site.isIntact()
          ? items[(int) i]
          : site.call(array, index);
    }
  }

  record Aset(CallSite site, Node first, Node second, Node third) implements Inlining.Ternary {
    @Override
    public Object exec(Object[] frame) {
      Object array = first.exec(frame);
      Object index = second.exec(frame);
      Object value = third.exec(frame);
      Object[] items = itemsOf(array);
      long i = indexOf(index);
      if (i >= 0 && i < items.length && site.isIntact()) {
        items[(int) i] = value;
        return value;
      }
      return site.call(array, index, value);
    }
  }

  /** What the accessor of a structure is inlined to. */
  record StructRef(CallSite site, Node first, Node second, Node third) implements Inlining.Ternary {
    @Override
    public Object exec(Object[] frame) {
      Object object = first.exec(frame);
      Object type = second.exec(frame);
      Object index = third.exec(frame);
      long i = indexOf(index);
      return object instanceof LispRecord record
              && i >= 0
              && i < record.items.length
              && record.items[0] == type
              && site.isIntact()
          ? record.items[(int) i]
          : site.call(object, type, index);
    }
  }
}
