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
      return index instanceof Long i && i >= 0 && i < items.length && site.isIntact()
          ? items[i.intValue()]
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
      if (index instanceof Long i && i >= 0 && i < items.length && site.isIntact()) {
        items[i.intValue()] = value;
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
      return object instanceof LispRecord record
              && index instanceof Long i
              && i >= 0
              && i < record.items.length
              && record.items[0] == type
              && site.isIntact()
          ? record.items[i.intValue()]
          : site.call(object, type, index);
    }
  }
}
