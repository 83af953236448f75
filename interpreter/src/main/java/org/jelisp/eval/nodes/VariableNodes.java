package org.jelisp.eval.nodes;

import org.jelisp.data.Cons;
import org.jelisp.data.Symbol;
import org.jelisp.data.errors.LispSignal;
import org.jelisp.data.errors.Signals;
import org.jelisp.eval.Closure;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.Lambda;
import org.jelisp.eval.Scope;
import org.jelisp.eval.Variables;
import org.jelisp.eval.handlers.Handlers;

/** Nodes that read, set and bind variables. */
public final class VariableNodes {
  private VariableNodes() {}

  public static final class Local extends Node {
    public Local(int slot) {
      super(slot);
    }

    @Override
    public Object exec(Object[] frame) {
      return eval(frame);
    }
  }

  public static final class SetLocal extends Node {
    private final int slot;
    private final Node operand;

    public SetLocal(int slot, Node operand) {
      this.slot = slot;
      this.operand = operand;
    }

    @Override
    public Object exec(Object[] frame) {
      Object value = operand.eval(frame);
      if (frame[slot] instanceof Scope.Cell cell) {
        cell.binding.cdr = value;
      } else {
        frame[slot] = value;
      }
      return value;
    }
  }

  public static final class Captured extends Node {
    private final int index;

    public Captured(int index) {
      this.index = index;
    }

    @Override
    public Object exec(Object[] frame) {
      return ((Closure) frame[0]).captured[index].cdr;
    }
  }

  public static final class SetCaptured extends Node {
    private final int index;
    private final Node operand;

    public SetCaptured(int index, Node operand) {
      this.index = index;
      this.operand = operand;
    }

    @Override
    public Object exec(Object[] frame) {
      Object value = operand.eval(frame);
      ((Closure) frame[0]).captured[index].cdr = value;
      return value;
    }
  }

  public static final class Global extends Node {
    private final Variables variables;
    private final Symbol symbol;
    private final int position;

    public Global(Variables variables, Symbol symbol, int position) {
      this.variables = variables;
      this.symbol = symbol;
      this.position = position;
    }

    @Override
    public Object exec(Object[] frame) {
      Object value = variables.find(symbol);
      if (value == null) {
        throw Signals.voidVariable(symbol).at(position);
      }
      return value;
    }
  }

  public static final class SetGlobal extends Node {
    private final Variables variables;
    private final Symbol symbol;
    private final Node operand;
    private final int position;

    public SetGlobal(Variables variables, Symbol symbol, Node operand, int position) {
      this.variables = variables;
      this.symbol = symbol;
      this.operand = operand;
      this.position = position;
    }

    @Override
    public Object exec(Object[] frame) {
      Object value = operand.eval(frame);
      try {
        variables.set(symbol, value);
      } catch (LispSignal signal) {
        throw signal.at(position);
      }
      return value;
    }
  }

  /** Stores a value in a fresh slot, dropping any cell of an earlier binding, and runs a body. */
  public static final class Let extends Node {
    private final int slot;
    private final Node operand;
    private final Node body;

    public Let(int slot, Node operand, Node body) {
      this.slot = slot;
      this.operand = operand;
      this.body = body;
    }

    @Override
    public Object exec(Object[] frame) {
      frame[slot] = operand.eval(frame);
      return body.exec(frame);
    }
  }

  public static final class DynamicLet extends Node {
    private final Variables variables;
    private final Handlers handlers;
    private final Symbol symbol;
    private final Node operand;
    private final Node body;
    private final int position;

    public DynamicLet(Interpreter lisp, Symbol symbol, Node operand, Node body, int position) {
      this.variables = lisp.variables();
      this.handlers = lisp.handlers();
      this.symbol = symbol;
      this.operand = operand;
      this.body = body;
      this.position = position;
    }

    @Override
    public Object exec(Object[] frame) {
      Object value = operand.eval(frame);
      int mark = variables.mark();
      try {
        variables.bind(symbol, value);
        return body.exec(frame);
      } catch (LispSignal signal) {
        throw handlers.offer(signal.at(position));
      } finally {
        variables.unbindTo(mark);
      }
    }
  }

  /** Makes a closure over the visible variables. */
  public static final class MakeClosure extends Node {
    private final Symbol closureSymbol;
    private final Cons definition;
    private final Lambda code;
    private final Scope scope;

    public MakeClosure(Symbol closureSymbol, Cons definition, Lambda code, Scope scope) {
      this.closureSymbol = closureSymbol;
      this.definition = definition;
      this.code = code;
      this.scope = scope;
    }

    @Override
    public Object exec(Object[] frame) {
      Object environment = scope.capture(frame);
      return new Closure(closureSymbol, new Cons(environment, definition), code, environment);
    }
  }
}
