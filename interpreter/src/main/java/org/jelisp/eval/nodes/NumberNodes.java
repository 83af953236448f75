package org.jelisp.eval.nodes;

/** Inline arithmetic on two longs or two floats. Overflow and all else go to the primitive. */
final class NumberNodes {
  private NumberNodes() {}

  /** {@code 1+} and {@code 1-}. */
  static final class Step extends UnaryNode {
    private final int delta;

    Step(CallSite site, Node operand, int delta) {
      super(site, operand);
      this.delta = delta;
    }

    @Override
    public Object exec(Object[] frame) {
      Object a = operand.eval(frame);
      if (a instanceof Long x && x != Long.MAX_VALUE && x != Long.MIN_VALUE && site.isIntact()) {
        return x + delta;
      }
      return site.call(a);
    }
  }

  static final class Add extends BinaryNode {
    Add(CallSite site, Node left, Node right) {
      super(site, left, right);
    }

    @Override
    public Object exec(Object[] frame) {
      Object a = left.eval(frame);
      Object b = right.eval(frame);
      if (a instanceof Long x && b instanceof Long y && site.isIntact()) {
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

  static final class Subtract extends BinaryNode {
    Subtract(CallSite site, Node left, Node right) {
      super(site, left, right);
    }

    @Override
    public Object exec(Object[] frame) {
      Object a = left.eval(frame);
      Object b = right.eval(frame);
      if (a instanceof Long x && b instanceof Long y && site.isIntact()) {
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

  static final class Multiply extends BinaryNode {
    Multiply(CallSite site, Node left, Node right) {
      super(site, left, right);
    }

    @Override
    public Object exec(Object[] frame) {
      Object a = left.eval(frame);
      Object b = right.eval(frame);
      if (a instanceof Long x && b instanceof Long y && site.isIntact()) {
        long product = x * y;
        if (Math.multiplyHigh(x, y) == product >> 63) {
          return product;
        }
      } else if (a instanceof Double x && b instanceof Double y && site.isIntact()) {
        return x * y;
      }
      return site.call(a, b);
    }
  }

  static final class Divide extends BinaryNode {
    Divide(CallSite site, Node left, Node right) {
      super(site, left, right);
    }

    @Override
    public Object exec(Object[] frame) {
      Object a = left.eval(frame);
      Object b = right.eval(frame);
      if (a instanceof Long x && b instanceof Long y && y > 0 && site.isIntact()) {
        return x / y;
      } else if (a instanceof Double x && b instanceof Double y && site.isIntact()) {
        return x / y;
      }
      return site.call(a, b);
    }
  }

  static final class Remainder extends BinaryNode {
    Remainder(CallSite site, Node left, Node right) {
      super(site, left, right);
    }

    @Override
    public Object exec(Object[] frame) {
      Object a = left.eval(frame);
      Object b = right.eval(frame);
      if (a instanceof Long x && b instanceof Long y && y != 0 && site.isIntact()) {
        return x % y;
      }
      return site.call(a, b);
    }
  }

  /** The sum or product of three operands. */
  static final class Triple extends BinaryNode {
    private final Node third;
    private final boolean sum;

    Triple(CallSite site, Node left, Node right, Node third, boolean sum) {
      super(site, left, right);
      this.third = third;
      this.sum = sum;
    }

    @Override
    public Object exec(Object[] frame) {
      Object a = left.eval(frame);
      Object b = right.eval(frame);
      Object c = third.eval(frame);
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
  static final class Compare extends BinaryNode {
    private final Object ifLess;
    private final Object ifEqual;
    private final Object ifGreater;

    Compare(CallSite site, Node left, Node right, Object ifLess, Object ifEqual, Object ifGreater) {
      super(site, left, right);
      this.ifLess = ifLess;
      this.ifEqual = ifEqual;
      this.ifGreater = ifGreater;
    }

    @Override
    public Object exec(Object[] frame) {
      Object a = left.eval(frame);
      Object b = right.eval(frame);
      if (a instanceof Long x && b instanceof Long y && site.isIntact()) {
        return x < y ? ifLess : x > y ? ifGreater : ifEqual;
      } else if (a instanceof Double x
          && b instanceof Double y
          && !x.isNaN()
          && !y.isNaN()
          && site.isIntact()) {
        return x < y ? ifLess : x > y ? ifGreater : ifEqual;
      }
      return site.call(a, b);
    }
  }
}
