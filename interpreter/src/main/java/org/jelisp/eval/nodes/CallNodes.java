package org.jelisp.eval.nodes;

import static org.jelisp.data.Symbol.NIL;

import org.jelisp.data.Symbol;
import org.jelisp.data.errors.NonLocalExit;
import org.jelisp.data.errors.Signals;
import org.jelisp.eval.Calls;
import org.jelisp.eval.Closure;
import org.jelisp.eval.Lambda;
import org.jelisp.eval.SubrTable;
import org.jspecify.annotations.Nullable;

/** Nodes that call a function. */
final class CallNodes {
  private CallNodes() {}

  /** A node that evaluates its {@link Operands} into an array. */
  interface Call extends Node {}

  /** Evaluates the arguments straight into the frame of a closure that takes so many. */
  private static Object enter(
      CallSite site, Object function, Closure closure, Operands operands, Object[] frame) {
    Lambda code = closure.code;
    Node body = code.bodyToRun();
    boolean isNoted = code.isNoted();
    int count = operands.count();
    Object[] callee = operands.exec(frame, code.frameSizeFor(count), 1);
    return site.run(function, body, isNoted, code.complete(callee, closure, count), count);
  }

  /**
   * A call by name, which is quickest for a function written in Lisp. {@code asMacro} is the form
   * as a macro call, in case the name had no definition at analysis.
   */
  record Named(CallSite site, Operands operands, @Nullable Node asMacro) implements Call {
    @Override
    public Object exec(Object[] frame) {
      Symbol symbol = site.symbol();
      if (symbol.functionCell() instanceof Closure closure
          && closure.isReadyFor(operands.count())) {
        return enter(site, symbol, closure, operands, frame);
      }
      return callOther(frame);
    }

    @Override
    public Node specialize(Specializer hot) {
      CallSite now = site.updated();
      int count = operands.count();
      if (now.expected() instanceof Closure closure
          && closure.code.accepts(count)
          && !site.lisp().stack().notesAllCalls()
          && !now.holder().has(Symbol.REDEFINED)) {
        Lambda code = closure.code;
        return new Known(
            now,
            closure,
            code,
            code.frameSizeFor(count),
            code.takesExactly(count),
            operands.specialize(hot),
            this);
      }
      return new Named(site, operands.specialize(hot), asMacro);
    }

    private Object callOther(Object[] frame) {
      Symbol symbol = site.symbol();
      if (asMacro != null && site.lisp().macros().takesForms(symbol)) {
        return asMacro.exec(frame);
      }
      if (symbol.functionCell() == NIL) {
        // As in Emacs, the arguments are not evaluated.
        return site.leave(Signals.voidFunction(symbol));
      }
      return site.apply(symbol, operands.exec(frame));
    }
  }

  /** A call from hot code of a function that has kept its first definition. */
  record Known(
      CallSite site,
      Closure closure,
      Lambda code,
      int frameSize,
      boolean isExact,
      Operands operands,
      Named cold)
      implements Call {
    @Override
    public Object exec(Object[] frame) {
      Node body = code.hotBody(frameSize);
      if (body == null || !site.isIntact() || !closure.isLinked()) {
        return cold.callOther(frame);
      }
      int count = operands.count();
      Object[] callee = operands.exec(frame, frameSize, 1);
      if (isExact) {
        callee[0] = closure;
      } else {
        code.complete(callee, closure, count);
      }
      return site.run(site.symbol(), body, false, callee, count);
    }
  }

  record Funcall(CallSite site, Node callee, Operands operands) implements Call {
    @Override
    public Object exec(Object[] frame) {
      Object function = callee.exec(frame);
      if (site.isIntact()
          && Calls.likelyTarget(function) instanceof Closure closure
          && closure.isReadyFor(operands.count())) {
        return enter(site, function, closure, operands, frame);
      }
      return callOther(function, frame);
    }

    @Override
    public Node specialize(Specializer hot) {
      return new Funcall(site.assumingIntact(), hot.of(callee), operands.specialize(hot));
    }

    private Object callOther(Object function, Object[] frame) {
      int count = operands.count();
      if (!site.isIntact()) {
        Object[] arguments = operands.exec(frame, count + 1, 1);
        arguments[0] = function;
        return site.apply(site.symbol(), arguments);
      }
      return site.apply(function, operands.exec(frame));
    }
  }

  /** A call of a primitive that takes at most four arguments, straight to its table. */
  record Direct(CallSite site, SubrTable table, int id, Operands operands) implements Node {
    @Override
    public Object exec(Object[] frame) {
      int count = operands.count();
      Object a = count > 0 ? operands.first().exec(frame) : NIL;
      Object b = count > 1 ? operands.second().exec(frame) : NIL;
      Object c = count > 2 ? operands.third().exec(frame) : NIL;
      Object d = count > 3 ? operands.fourth().exec(frame) : NIL;
      if (!site.isIntact()) {
        return site.call(count, a, b, c, d);
      }
      try {
        return table.call(id, a, b, c, d);
      } catch (NonLocalExit exit) {
        return site.leave(exit, count, a, b, c, d);
      }
    }

    @Override
    public Node specialize(Specializer hot) {
      return new Direct(site, table, id, operands.specialize(hot));
    }
  }

  /** A call of a primitive that takes its arguments in an array. */
  record Spread(CallSite site, SubrTable table, int id, Operands operands) implements Call {
    @Override
    public Object exec(Object[] frame) {
      Object[] arguments = operands.exec(frame);
      if (!site.isIntact()) {
        return site.apply(site.symbol(), arguments);
      }
      try {
        return table.call(id, arguments);
      } catch (NonLocalExit exit) {
        return site.leave(exit, arguments);
      }
    }

    @Override
    public Node specialize(Specializer hot) {
      return new Spread(site, table, id, operands.specialize(hot));
    }
  }
}
