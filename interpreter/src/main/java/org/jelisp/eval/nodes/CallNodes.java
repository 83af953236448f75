package org.jelisp.eval.nodes;

import static org.jelisp.data.Symbol.NIL;

import org.jelisp.data.Cons;
import org.jelisp.data.Symbol;
import org.jelisp.data.errors.NonLocalExit;
import org.jelisp.data.errors.Signals;
import org.jelisp.data.lists.Lists;
import org.jelisp.eval.Calls;
import org.jelisp.eval.Closure;
import org.jelisp.eval.Lambda;
import org.jelisp.eval.Subr;
import org.jelisp.eval.SubrTable;
import org.jspecify.annotations.Nullable;

/** Nodes that call a function. */
final class CallNodes {
  private CallNodes() {}

  /** What calls by name and {@code funcall} share. */
  private abstract static class Call extends Node {
    final CallSite site;
    final Node[] operands;

    // Unlike the elements of an array, fields are constants within a hot root.
    final int count;
    private final Node first;
    private final Node second;
    private final Node third;

    Call(CallSite site, Node[] operands) {
      this.site = site;
      this.operands = operands;
      this.count = operands.length;
      this.first = CallAnalysis.at(operands, 0);
      this.second = CallAnalysis.at(operands, 1);
      this.third = CallAnalysis.at(operands, 2);
    }

    /** Evaluates the arguments straight into the frame of a closure that takes so many. */
    final Object enter(Object function, Closure closure, Object[] frame) {
      Lambda code = closure.code;
      Node body = code.body;
      Object[] callee = code.newFrame(closure);
      callee[1] = first.eval(frame);
      callee[2] = second.eval(frame);
      callee[3] = third.eval(frame);
      if (code.parameterCount > 3) {
        fillRest(callee, code.parameterCount, frame);
      }
      return site.run(function, body, code.isNoted, callee, count);
    }

    private void fillRest(Object[] callee, int parameterCount, Object[] frame) {
      for (int i = 3; i < parameterCount; i++) {
        callee[i + 1] = i < count ? operands[i].eval(frame) : NIL;
      }
    }

    final Object[] arguments(Object[] frame) {
      Object[] arguments = new Object[operands.length];
      for (int i = 0; i < arguments.length; i++) {
        arguments[i] = operands[i].eval(frame);
      }
      return arguments;
    }

    final Object callAny(Object function, Object[] frame) {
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
    public Object exec(Object[] frame) {
      Symbol symbol = site.symbol;
      if (symbol.functionCell() instanceof Closure closure && closure.isReadyFor(count)) {
        return enter(symbol, closure, frame);
      }
      return callOther(symbol, frame);
    }

    private Object callOther(Symbol symbol, Object[] frame) {
      if (asMacro != null && site.macros.takesForms(symbol)) {
        return asMacro.exec(frame);
      }
      if (symbol.functionCell() == NIL) {
        // As in Emacs, the arguments are not evaluated.
        return site.leave(Signals.voidFunction(symbol));
      }
      return callAny(symbol, frame);
    }
  }

  /** A call of a primitive with at most four arguments, straight to its table. */
  static final class Direct extends Node {
    private final CallSite site;
    private final SubrTable table;
    private final int id;
    private final boolean takesArray;
    private final int count;
    private final Node first;
    private final Node second;
    private final Node third;
    private final Node fourth;

    Direct(CallSite site, Subr subr, Node[] operands) {
      this.site = site;
      this.table = subr.table();
      this.id = subr.spec().id();
      this.takesArray = subr.spec().maxArgs() > Subr.MAX_DIRECT;
      this.count = operands.length;
      this.first = CallAnalysis.at(operands, 0);
      this.second = CallAnalysis.at(operands, 1);
      this.third = CallAnalysis.at(operands, 2);
      this.fourth = CallAnalysis.at(operands, 3);
    }

    @Override
    public Object exec(Object[] frame) {
      Object a = first.eval(frame);
      Object b = count > 1 ? second.eval(frame) : NIL;
      Object c = count > 2 ? third.eval(frame) : NIL;
      Object d = count > 3 ? fourth.eval(frame) : NIL;
      if (!site.isIntact()) {
        return site.call(site.symbol, site.symbol.functionCell(), count, a, b, c, d);
      }
      try {
        return takesArray
            ? table.call(id, Calls.array(count, a, b, c, d))
            : table.call(id, a, b, c, d);
      } catch (NonLocalExit exit) {
        return site.leave(exit, count, a, b, c, d);
      }
    }
  }

  static final class Funcall extends Call {
    private final Node callee;

    Funcall(CallSite site, Node callee, Node[] operands) {
      super(site, operands);
      this.callee = callee;
    }

    @Override
    public Object exec(Object[] frame) {
      Object function = callee.eval(frame);
      if (!site.isIntact()) {
        return callReplacement(function, frame);
      }
      return Calls.likelyTarget(function) instanceof Closure closure && closure.isReadyFor(count)
          ? enter(function, closure, frame)
          : callAny(function, frame);
    }

    private Object callReplacement(Object function, Object[] frame) {
      return site.apply(site.symbol, Lists.toArray(new Cons(function, Lists.of(arguments(frame)))));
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
    public Object exec(Object[] frame) {
      Object tag = left.eval(frame);
      Object value = right.eval(frame);
      return site.isIntact() ? site.leave(site.exits.exitTo(tag, value)) : site.call(tag, value);
    }
  }
}
