package org.jelisp.eval.nodes;

import static org.jelisp.data.Symbol.NIL;
import static org.jelisp.data.Symbol.T;

import org.jelisp.eval.Exits;
import org.jelisp.eval.host.Budget;

/** Nodes for sequences, conditions and loops. */
public final class ControlNodes {
  private ControlNodes() {}

  /** Joins statements as a balanced tree, so that a long body needs little stack. */
  public static Node sequence(Node[] statements, int start, int end) {
    if (end - start <= 1) {
      return start == end ? Constant.NIL_NODE : statements[start];
    }
    int middle = (start + end) >>> 1;
    return new Sequence(sequence(statements, start, middle), sequence(statements, middle, end));
  }

  static final class Sequence extends Node {
    private final Node first;
    private final Node second;

    Sequence(Node first, Node second) {
      this.first = first;
      this.second = second;
    }

    @Override
    public Object exec(Object[] frame) {
      return first.exec(frame) == Exits.UNWINDING ? Exits.UNWINDING : second.exec(frame);
    }
  }

  public static final class Prog1 extends Node {
    private final Node first;
    private final Node rest;

    public Prog1(Node first, Node rest) {
      this.first = first;
      this.rest = rest;
    }

    @Override
    public Object exec(Object[] frame) {
      Object value = first.exec(frame);
      return value == Exits.UNWINDING || rest.exec(frame) == Exits.UNWINDING
          ? Exits.UNWINDING
          : value;
    }
  }

  public static final class If extends Node {
    private final Node test;
    private final Node then;
    private final Node otherwise;

    public If(Node test, Node then, Node otherwise) {
      this.test = test;
      this.then = then;
      this.otherwise = otherwise;
    }

    @Override
    public Object exec(Object[] frame) {
      Object truth = test.eval(frame);
      if (truth == NIL) {
        return otherwise.eval(frame);
      }
      return truth == Exits.UNWINDING ? truth : then.eval(frame);
    }
  }

  public static final class Or extends Node {
    private final Node first;
    private final Node second;

    public Or(Node first, Node second) {
      this.first = first;
      this.second = second;
    }

    @Override
    public Object exec(Object[] frame) {
      Object value = first.exec(frame);
      return value != NIL ? value : second.exec(frame);
    }
  }

  public static final class While extends Node {
    private final Budget budget;
    private Node turn;
    private int heat;

    public While(Budget budget, Node test, Node body) {
      this.budget = budget;
      this.turn = new Turn(test, body);
    }

    @Override
    public Object exec(Object[] frame) {
      Object result;
      while ((result = turn.exec(frame)) == T) {
        budget.step();
        if (heat < HotRoots.THRESHOLD && ++heat == HotRoots.THRESHOLD) {
          turn = HotRoots.rootOf(turn);
        }
      }
      return result;
    }
  }

  /** One turn of a loop. Its value is t if the loop goes on. */
  private static final class Turn extends Node {
    private final Node test;
    private final Node body;

    Turn(Node test, Node body) {
      this.test = test;
      this.body = body;
    }

    @Override
    public Object exec(Object[] frame) {
      Object truth = test.eval(frame);
      if (truth == NIL || truth == Exits.UNWINDING) {
        return truth;
      }
      return body.exec(frame) == Exits.UNWINDING ? Exits.UNWINDING : T;
    }
  }
}
