package org.jelisp.eval.nodes;

import static org.jelisp.data.Symbol.NIL;
import static org.jelisp.data.Symbol.T;

import org.jelisp.data.Cons;
import org.jelisp.data.Equality;
import org.jelisp.data.LispRecord;
import org.jelisp.data.LispVector;
import org.jelisp.data.lists.Lists;

/** Inline forms of the commonest primitives on conses and arrays. */
final class DataNodes {
  private DataNodes() {}

  static final class Car extends UnaryNode {
    Car(CallSite site, Node operand) {
      super(site, operand);
    }

    @Override
    public Object exec(Object[] frame) {
      Object list = operand.eval(frame);
      return list instanceof Cons cell && site.isIntact() ? cell.car : site.call(list);
    }
  }

  static final class Cdr extends UnaryNode {
    Cdr(CallSite site, Node operand) {
      super(site, operand);
    }

    @Override
    public Object exec(Object[] frame) {
      Object list = operand.eval(frame);
      return list instanceof Cons cell && site.isIntact() ? cell.cdr : site.call(list);
    }
  }

  static final class CarSafe extends UnaryNode {
    CarSafe(CallSite site, Node operand) {
      super(site, operand);
    }

    @Override
    public Object exec(Object[] frame) {
      Object value = operand.eval(frame);
      return site.isIntact() ? Lists.carSafe(value) : site.call(value);
    }
  }

  static final class Not extends UnaryNode {
    Not(CallSite site, Node operand) {
      super(site, operand);
    }

    @Override
    public Object exec(Object[] frame) {
      Object value = operand.eval(frame);
      return site.isIntact() ? (value == NIL ? T : NIL) : site.call(value);
    }
  }

  static final class Consp extends UnaryNode {
    Consp(CallSite site, Node operand) {
      super(site, operand);
    }

    @Override
    public Object exec(Object[] frame) {
      Object value = operand.eval(frame);
      return site.isIntact() ? (value instanceof Cons ? T : NIL) : site.call(value);
    }
  }

  static final class MakeCons extends BinaryNode {
    MakeCons(CallSite site, Node left, Node right) {
      super(site, left, right);
    }

    @Override
    public Object exec(Object[] frame) {
      Object a = left.eval(frame);
      Object b = right.eval(frame);
      return site.isIntact() ? new Cons(a, b) : site.call(a, b);
    }
  }

  static final class Eq extends BinaryNode {
    Eq(CallSite site, Node left, Node right) {
      super(site, left, right);
    }

    @Override
    public Object exec(Object[] frame) {
      Object a = left.eval(frame);
      Object b = right.eval(frame);
      return site.isIntact() ? (Equality.eq(a, b) ? T : NIL) : site.call(a, b);
    }
  }

  static final class Aref extends BinaryNode {
    Aref(CallSite site, Node left, Node right) {
      super(site, left, right);
    }

    @Override
    public Object exec(Object[] frame) {
      Object array = left.eval(frame);
      Object index = right.eval(frame);
      Object[] items =
          array instanceof LispVector v ? v.items : array instanceof LispRecord r ? r.items : null;
      if (items != null
          && index instanceof Long i
          && i >= 0
          && i < items.length
          && site.isIntact()) {
        return items[i.intValue()];
      }
      return site.call(array, index);
    }
  }

  static final class Aset extends BinaryNode {
    private final Node third;

    Aset(CallSite site, Node left, Node right, Node third) {
      super(site, left, right);
      this.third = third;
    }

    @Override
    public Object exec(Object[] frame) {
      Object array = left.eval(frame);
      Object index = right.eval(frame);
      Object value = third.eval(frame);
      Object[] items =
          array instanceof LispVector v ? v.items : array instanceof LispRecord r ? r.items : null;
      if (items != null
          && index instanceof Long i
          && i >= 0
          && i < items.length
          && site.isIntact()) {
        items[i.intValue()] = value;
        return value;
      }
      return site.call(array, index, value);
    }
  }
}
