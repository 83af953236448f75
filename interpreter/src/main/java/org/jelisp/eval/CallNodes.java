package org.jelisp.eval;

import static org.jelisp.data.Symbol.NIL;

import java.util.Arrays;
import org.jelisp.data.Signals;
import org.jelisp.data.Symbol;

/** Nodes that call a function. */
final class CallNodes {
  private CallNodes() {}

  /** A call by name with at most four arguments, which need no array. */
  static final class Direct extends Node {
    private final CallSite site;
    private final int count;
    private final Node first;
    private final Node second;
    private final Node third;
    private final Node fourth;

    Direct(CallSite site, int count, Node first, Node second, Node third, Node fourth) {
      this.site = site;
      this.count = count;
      this.first = first;
      this.second = second;
      this.third = third;
      this.fourth = fourth;
    }

    @Override
    Object exec(Object[] frame) {
      Object a = count > 0 ? first.exec(frame) : NIL;
      Object b = count > 1 ? second.exec(frame) : NIL;
      Object c = count > 2 ? third.exec(frame) : NIL;
      Object d = count > 3 ? fourth.exec(frame) : NIL;
      return site.call(site.symbol, site.symbol.functionCell(), count, a, b, c, d);
    }
  }

  /** A call by name with many arguments. */
  static final class Spread extends Node {
    private final CallSite site;
    private final Node[] operands;

    Spread(CallSite site, Node[] operands) {
      this.site = site;
      this.operands = operands;
    }

    @Override
    Object exec(Object[] frame) {
      Object[] arguments = new Object[operands.length];
      for (int i = 0; i < arguments.length; i++) {
        arguments[i] = operands[i].exec(frame);
      }
      return site.apply(site.symbol, arguments);
    }
  }

  static final class Funcall extends Node {
    private final CallSite site;
    private final Node callee;
    private final int count;
    private final Node first;
    private final Node second;
    private final Node third;
    private final Node fourth;

    Funcall(
        CallSite site, Node callee, int count, Node first, Node second, Node third, Node fourth) {
      this.site = site;
      this.callee = callee;
      this.count = count;
      this.first = first;
      this.second = second;
      this.third = third;
      this.fourth = fourth;
    }

    @Override
    Object exec(Object[] frame) {
      Object function = callee.exec(frame);
      Object a = count > 0 ? first.exec(frame) : NIL;
      Object b = count > 1 ? second.exec(frame) : NIL;
      Object c = count > 2 ? third.exec(frame) : NIL;
      Object d = count > 3 ? fourth.exec(frame) : NIL;
      if (!site.isIntact()) {
        return site.apply(
            site.symbol, Arrays.copyOf(new Object[] {function, a, b, c, d}, count + 1));
      }
      Object target = function instanceof Symbol symbol ? symbol.functionCell() : function;
      return site.call(function, target, count, a, b, c, d);
    }
  }

  /** A call of a name that had no definition at analysis, and may have become a macro since. */
  static final class Undefined extends Node {
    private final Interpreter lisp;
    private final CallSite site;
    private final Node call;
    private final Node asMacro;

    Undefined(Interpreter lisp, CallSite site, Node call, Node asMacro) {
      this.lisp = lisp;
      this.site = site;
      this.call = call;
      this.asMacro = asMacro;
    }

    @Override
    Object exec(Object[] frame) {
      if (site.symbol.functionCell() instanceof Closure) {
        return call.exec(frame);
      }
      if (site.calls.indirect(site.symbol) == NIL) {
        // As in Emacs, the arguments are not evaluated.
        return site.leave(Signals.voidFunction(site.symbol));
      }
      return lisp.macros().isMacro(site.symbol) ? asMacro.exec(frame) : call.exec(frame);
    }
  }

  static final class Throw extends Node {
    private final CallSite site;
    private final Node left;
    private final Node right;

    Throw(CallSite site, Node left, Node right) {
      this.site = site;
      this.left = left;
      this.right = right;
    }

    @Override
    Object exec(Object[] frame) {
      Object tag = left.exec(frame);
      Object value = right.exec(frame);
      return site.isIntact() ? site.leave(site.exits.exitTo(tag, value)) : site.call(tag, value);
    }
  }
}
