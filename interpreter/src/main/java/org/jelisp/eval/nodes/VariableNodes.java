package org.jelisp.eval.nodes;

import static org.jelisp.eval.Exits.UNWINDING;

import org.jelisp.data.Cons;
import org.jelisp.data.Symbol;
import org.jelisp.data.errors.LispSignal;
import org.jelisp.data.errors.Signals;
import org.jelisp.eval.Closure;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.Lambda;
import org.jelisp.eval.Scope;
import org.jelisp.eval.Variables;

/** Nodes that read, set and bind variables. */
public final class VariableNodes {
  private VariableNodes() {}

  /** A node that only reads a variable. */
  interface Read extends Node {}

  public record Local(int slot) implements Read {
    @Override
    public Object exec(Object[] frame) {
      return Scope.valueIn(frame[slot]);
    }

    @Override
    public Node specialize(Specializer hot) {
      return hot.isCaptured(slot) ? this : new Slot(slot);
    }
  }

  /** Reads a local variable that no closure captures. */
  record Slot(int slot) implements Read {
    @Override
    public Object exec(Object[] frame) {
      return frame[slot];
    }
  }

  public record SetLocal(int slot, Node operand) implements Node {
    @Override
    public Object exec(Object[] frame) {
      Object value = operand.exec(frame);
      if (value == UNWINDING) {
        return value;
      }
      if (frame[slot] instanceof Scope.Cell cell) {
        cell.binding.cdr = value;
      } else {
        frame[slot] = value;
      }
      return value;
    }

    @Override
    public Node specialize(Specializer hot) {
      Node value = hot.of(operand);
      return hot.isCaptured(slot) ? new SetLocal(slot, value) : new Store(slot, value);
    }
  }

  /** Stores a value in a slot, dropping any cell of an earlier binding. */
  public record Store(int slot, Node operand) implements Node {
    @Override
    public Object exec(Object[] frame) {
      Object value = operand.exec(frame);
      if (value != UNWINDING) {
        frame[slot] = value;
      }
      return value;
    }

    @Override
    public Node specialize(Specializer hot) {
      return new Store(slot, hot.of(operand));
    }
  }

  public record Captured(int index) implements Read {
    @Override
    public Object exec(Object[] frame) {
      return ((Closure) frame[0]).captured[index].cdr;
    }
  }

  public record SetCaptured(int index, Node operand) implements Node {
    @Override
    public Object exec(Object[] frame) {
      Object value = operand.exec(frame);
      if (value != UNWINDING) {
        ((Closure) frame[0]).captured[index].cdr = value;
      }
      return value;
    }

    @Override
    public Node specialize(Specializer hot) {
      return new SetCaptured(index, hot.of(operand));
    }
  }

  public record Global(Variables variables, Symbol symbol, int position) implements Read {
    @Override
    public Object exec(Object[] frame) {
      Object value = variables.find(symbol);
      if (value == null) {
        throw Signals.voidVariable(symbol).at(position);
      }
      return value;
    }
  }

  public record SetGlobal(Variables variables, Symbol symbol, Node operand, int position)
      implements Node {
    @Override
    public Object exec(Object[] frame) {
      Object value = operand.exec(frame);
      try {
        if (value != UNWINDING) {
          variables.set(symbol, value);
        }
      } catch (LispSignal signal) {
        throw signal.at(position);
      }
      return value;
    }

    @Override
    public Node specialize(Specializer hot) {
      return new SetGlobal(variables, symbol, hot.of(operand), position);
    }
  }

  public record DynamicLet(Interpreter lisp, Symbol symbol, Node operand, Node body, int position)
      implements Node {
    @Override
    public Object exec(Object[] frame) {
      Object value = operand.exec(frame);
      if (value == UNWINDING) {
        return value;
      }
      Variables variables = lisp.variables();
      int mark = variables.mark();
      try {
        variables.bind(symbol, value);
        return body.exec(frame);
      } catch (LispSignal signal) {
        throw lisp.handlers().offer(signal.at(position));
      } finally {
        variables.unbindTo(mark);
      }
    }

    @Override
    public Node specialize(Specializer hot) {
      return new DynamicLet(lisp, symbol, hot.of(operand), hot.of(body), position);
    }
  }

  /** Makes a closure over the visible variables. */
  public record MakeClosure(Symbol closureSymbol, Cons definition, Lambda code, Scope scope)
      implements Node {
    @Override
    public Object exec(Object[] frame) {
      Object environment = scope.capture(frame);
      return new Closure(closureSymbol, new Cons(environment, definition), code, environment);
    }
  }
}
