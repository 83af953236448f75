package org.jelisp.eval.nodes;

import static org.jelisp.data.Symbol.NIL;

import org.jelisp.data.errors.Signals;

/** Inline arithmetic on two longs or two floats. Overflow and all else go to the primitive. */
final class NumberNodes {
  private NumberNodes() {}

  /** {@code 1+} and {@code 1-}. */
  record Step(CallSite site, Node operand, int delta) implements Inlining.Unary {
    @Override
    public Object exec(Object[] frame) {
      Object a = operand.exec(frame);
      if (a instanceof Long boxed && site.isIntact()) {
        long x = boxed;
        if (x != (delta > 0 ? Long.MAX_VALUE : Long.MIN_VALUE)) {
          return x + delta;
        }
      }
      return site.call(a);
    }
  }

  record Add(CallSite site, Node left, Node right) implements Inlining.Binary {
    @Override
    public Object exec(Object[] frame) {
      Object a = left.exec(frame);
      Object b = right.exec(frame);
      if (a instanceof Long i && b instanceof Long j && site.isIntact()) {
        long x = i;
        long y = j;
        long sum = x + y;
        if (((x ^ sum) & (y ^ sum)) >= 0) {
          return sum;
        }
      } else if (a instanceof Double x && b instanceof Double y && site.isIntact()) {
        return x + y;
      }
      return site.call(a, b);
    }
  }

  record Subtract(CallSite site, Node left, Node right) implements Inlining.Binary {
    @Override
    public Object exec(Object[] frame) {
      Object a = left.exec(frame);
      Object b = right.exec(frame);
      if (a instanceof Long i && b instanceof Long j && site.isIntact()) {
        long x = i;
        long y = j;
        long difference = x - y;
        if (((x ^ y) & (x ^ difference)) >= 0) {
          return difference;
        }
      } else if (a instanceof Double x && b instanceof Double y && site.isIntact()) {
        return x - y;
      }
      return site.call(a, b);
    }
  }

  record Multiply(CallSite site, Node left, Node right) implements Inlining.Binary {
    @Override
    public Object exec(Object[] frame) {
      Object a = left.exec(frame);
      Object b = right.exec(frame);
      if (a instanceof Long i && b instanceof Long j && site.isIntact()) {
        long x = i;
        long y = j;
        long product = x * y;
        if ((x == (int) x && y == (int) y) || Math.multiplyHigh(x, y) == product >> 63) {
          return product;
        }
      } else if (a instanceof Double x && b instanceof Double y && site.isIntact()) {
        return x * y;
      }
      return site.call(a, b);
    }
  }

  record Divide(CallSite site, Node left, Node right) implements Inlining.Binary {
    @Override
    public Object exec(Object[] frame) {
      Object a = left.exec(frame);
      Object b = right.exec(frame);
      if (a instanceof Long x && b instanceof Long y && y >= 0 && site.isIntact()) {
        return y > 0 ? (Object) (x / y) : site.leave(Signals.arithError(), 2, a, b, NIL, NIL);
      } else if (a instanceof Double x && b instanceof Double y && site.isIntact()) {
        return x / y;
      }
      return site.call(a, b);
    }
  }

  record Remainder(CallSite site, Node left, Node right) implements Inlining.Binary {
    @Override
    public Object exec(Object[] frame) {
      Object a = left.exec(frame);
      Object b = right.exec(frame);
      if (a instanceof Long x && b instanceof Long y && y != 0 && site.isIntact()) {
        return x % y;
      }
      return site.call(a, b);
    }
  }

  /** The sum or product of three operands. */
  record Triple(CallSite site, Node first, Node second, Node third, boolean sum)
      implements Inlining.Ternary {
    @Override
    public Object exec(Object[] frame) {
      Object a = first.exec(frame);
      Object b = second.exec(frame);
      Object c = third.exec(frame);
      if (a instanceof Long x && b instanceof Long y && c instanceof Long z && site.isIntact()) {
        // The magnitudes that cannot overflow; Long.MIN_VALUE stays negative and fails the test.
        if ((Math.abs(x) | Math.abs(y) | Math.abs(z)) >>> (sum ? 61 : 21) == 0) {
          return sum ? x + y + z : x * y * z;
        }
      } else if (a instanceof Double x
          && b instanceof Double y
          && c instanceof Double z
          && site.isIntact()) {
        return sum ? x + y + z : x * y * z;
      }
      return site.call(a, b, c);
    }
  }

  /** A comparison, given by its result for each order of the operands. */
  record Compare(
      CallSite site, Node left, Node right, Object ifLess, Object ifEqual, Object ifGreater)
      implements Inlining.Binary {
    @Override
    public Object exec(Object[] frame) {
      Object a = left.exec(frame);
      Object b = right.exec(frame);
      if (a instanceof Long i && b instanceof Long j && site.isIntact()) {
        long x = i;
        long y = j;
        return x < y ? ifLess : x > y ? ifGreater : ifEqual;
      } else if (a instanceof Double x && b instanceof Double y && site.isIntact()) {
        return x < y ? ifLess : x > y ? ifGreater : x <= y ? ifEqual : site.call(a, b);
      }
      return site.call(a, b);
    }
  }
}
