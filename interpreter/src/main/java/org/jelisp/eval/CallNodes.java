package org.jelisp.eval;

import static org.jelisp.data.Symbol.NIL;

import org.jelisp.data.Cons;
import org.jelisp.data.Lists;
import org.jelisp.data.Signals;
import org.jelisp.data.Symbol;
import org.jspecify.annotations.Nullable;

/** Nodes that call a function. */
final class CallNodes {
  private CallNodes() {}

  /** What calls by name and {@code funcall} share. */
  private abstract static class Call extends Node {
    final CallSite site;
    final Node[] operands;

    Call(CallSite site, Node[] operands) {
      this.site = site;
      this.operands = operands;
    }

    /** Evaluates the arguments straight into the frame of a closure that takes so many. */
    final Object enter(Object function, Closure closure, Object[] frame) {
      Node[] arguments = operands;
      Lambda code = closure.code;
      Node body = code.body;
      Object[] callee = code.newFrame(closure);
      for (int i = 0; i < arguments.length; i++) {
        callee[i + 1] = arguments[i].eval(frame);
      }
      for (int i = arguments.length; i < code.parameterCount; i++) {
        callee[i + 1] = NIL;
      }
      return site.run(function, body, callee, arguments.length);
    }

    final Object[] arguments(Object[] frame) {
      Object[] arguments = new Object[operands.length];
      for (int i = 0; i < arguments.length; i++) {
        arguments[i] = operands[i].eval(frame);
      }
      return arguments;
    }

    final Object callAny(Object function, Object[] frame) {
      int count = operands.length;
      if (count > Subr.MAX_DIRECT) {
        return site.apply(function, arguments(frame));
      }
      Object a = count > 0 ? operands[0].eval(frame) : NIL;
      Object b = count > 1 ? operands[1].eval(frame) : NIL;
      Object c = count > 2 ? operands[2].eval(frame) : NIL;
      Object d = count > 3 ? operands[3].eval(frame) : NIL;
      return site.call(function, Calls.likelyTarget(function), count, a, b, c, d);
    }
  }

  /** A call by name, which is quickest for a function written in Lisp. */
  static final class Named extends Call {
    /** The form as a macro call, in case the name had no definition at analysis. */
    private final @Nullable Node asMacro;

    Named(CallSite site, Node[] operands, @Nullable Node asMacro) {
      super(site, operands);
      this.asMacro = asMacro;
    }

    @Override
    Object exec(Object[] frame) {
      Symbol symbol = site.symbol;
      if (symbol.functionCell() instanceof Closure closure && closure.isReadyFor(operands.length)) {
        return enter(symbol, closure, frame);
      }
      if (asMacro != null && site.macros.isMacro(symbol)) {
        return asMacro.exec(frame);
      }
      if (symbol.functionCell() == NIL) {
        // As in Emacs, the arguments are not evaluated.
        return site.leave(Signals.voidFunction(symbol));
      }
      return callAny(symbol, frame);
    }
  }

  /** A call of a primitive with arguments that need no array. */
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
      Object a = first.eval(frame);
      Object b = count > 1 ? second.eval(frame) : NIL;
      Object c = count > 2 ? third.eval(frame) : NIL;
      Object d = count > 3 ? fourth.eval(frame) : NIL;
      Object target = site.symbol.functionCell();
      return target instanceof Subr subr
          ? site.call(subr, count, a, b, c, d)
          : site.call(site.symbol, target, count, a, b, c, d);
    }
  }

  static final class Funcall extends Call {
    private final Node callee;

    Funcall(CallSite site, Node callee, Node[] operands) {
      super(site, operands);
      this.callee = callee;
    }

    @Override
    Object exec(Object[] frame) {
      Object function = callee.eval(frame);
      if (!site.isIntact()) {
        return site.apply(
            site.symbol, Lists.toArray(new Cons(function, Lists.of(arguments(frame)))));
      }
      return Calls.likelyTarget(function) instanceof Closure closure
              && closure.isReadyFor(operands.length)
          ? enter(function, closure, frame)
          : callAny(function, frame);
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
      Object tag = left.eval(frame);
      Object value = right.eval(frame);
      return site.isIntact() ? site.leave(site.exits.exitTo(tag, value)) : site.call(tag, value);
    }
  }
}
