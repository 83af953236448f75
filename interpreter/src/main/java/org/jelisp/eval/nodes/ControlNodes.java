package org.jelisp.eval.nodes;

import static org.jelisp.data.Symbol.NIL;
import static org.jelisp.data.Symbol.T;
import static org.jelisp.eval.Exits.UNWINDING;

import org.jelisp.eval.CallStack;
import org.jelisp.eval.host.Budget;
import org.jspecify.annotations.Nullable;

/** Nodes for sequences, conditions and loops. */
public final class ControlNodes {
  private static final int SEQUENCE_WIDTH = 4;

  private ControlNodes() {}

  /** Joins statements as a balanced tree, so that a long body needs little stack. */
  public static Node sequence(Node[] statements, int start, int end) {
    int count = end - start;
    if (count <= 1) {
      return count == 0 ? Constant.NIL_NODE : statements[start];
    }
    int width = (count + SEQUENCE_WIDTH - 1) / SEQUENCE_WIDTH;
    Node joined = sequence(statements, end - width, end);
    for (int next = end - width; next > start; next -= width) {
      joined = before(sequence(statements, Math.max(start, next - width), next), joined);
    }
    return joined;
  }

  /** Returns a node that runs a statement and then the rest. */
  public static Node before(Node statement, Node rest) {
    if (!(rest instanceof Sequence others) || others.first != null) {
      return new Sequence(null, null, statement, rest);
    }
    return others.second == null
        ? new Sequence(null, statement, others.third, others.last)
        : new Sequence(statement, others.second, others.third, others.last);
  }

  record Sequence(@Nullable Node first, @Nullable Node second, Node third, Node last)
      implements Node {
    @Override
    public Object exec(Object[] frame) {
      return (first != null && first.exec(frame) == UNWINDING)
              || (second != null && second.exec(frame) == UNWINDING)
              || third.exec(frame) == UNWINDING
          ? UNWINDING
          : last.exec(frame);
    }

    @Override
    public Node specialize(Specializer hot) {
      return new Sequence(
          hot.ofOptional(first), hot.ofOptional(second), hot.of(third), hot.of(last));
    }
  }

  public record Prog1(Node first, Node rest) implements Node {
    @Override
    public Object exec(Object[] frame) {
      Object value = first.exec(frame);
      return value == UNWINDING || rest.exec(frame) == UNWINDING ? UNWINDING : value;
    }

    @Override
    public Node specialize(Specializer hot) {
      return new Prog1(hot.of(first), hot.of(rest));
    }
  }

  /** Which branches of a condition have been taken while it was cold. */
  public static final class Taken {
    private boolean then;
    private boolean otherwise;
  }

  public record If(Node test, Node then, Node otherwise, @Nullable Taken taken) implements Node {
    public If(Node test, Node then, Node otherwise) {
      this(test, then, otherwise, new Taken());
    }

    @Override
    public Object exec(Object[] frame) {
      Object truth = test.exec(frame);
      if (truth == NIL) {
        if (taken != null) {
          taken.otherwise = true;
        }
        return otherwise.exec(frame);
      }
      if (taken != null) {
        taken.then = true;
      }
      return truth == UNWINDING ? truth : then.exec(frame);
    }

    @Override
    public Node specialize(Specializer hot) {
      return new If(
          hot.of(test),
          taken == null || taken.then ? hot.of(then) : hot.apart(then),
          taken == null || taken.otherwise ? hot.of(otherwise) : hot.apart(otherwise),
          null);
    }
  }

  public record Or(Node first, Node second) implements Node {
    @Override
    public Object exec(Object[] frame) {
      Object value = first.exec(frame);
      return value != NIL ? value : second.exec(frame);
    }

    @Override
    public Node specialize(Specializer hot) {
      return new Or(hot.of(first), hot.of(second));
    }
  }

  /** One turn of a loop. Its value is t if the loop goes on. */
  record Turn(Budget budget, Node test, Node body) implements Node {
    @Override
    public Object exec(Object[] frame) {
      Object truth = test.exec(frame);
      if (truth == NIL || truth == UNWINDING) {
        return truth;
      }
      if (body.exec(frame) == UNWINDING) {
        return UNWINDING;
      }
      budget.step();
      return T;
    }

    @Override
    public Node specialize(Specializer hot) {
      return new Turn(budget, hot.of(test), hot.of(body));
    }
  }

  /** The body of a hot function, which counts as a level of nesting but is in no backtrace. */
  public record Counted(CallStack stack, Node body) implements Node {
    @Override
    public Object exec(Object[] frame) {
      int outer = stack.deepen();
      try {
        return body.exec(frame);
      } finally {
        stack.returnTo(outer);
      }
    }
  }

  /** A part of a hot tree that is compiled apart, if it becomes hot too. */
  static final class Apart implements Node {
    private final Specializer specializer;
    private Node part;
    private int heat;

    Apart(Node part, Specializer specializer) {
      this.part = part;
      this.specializer = specializer;
    }

    @Override
    public Object exec(Object[] frame) {
      if (heat < Specializer.THRESHOLD) {
        warm();
      }
      return part.exec(frame);
    }

    private void warm() {
      if (++heat == Specializer.THRESHOLD) {
        part = HotRoots.rootOf(specializer.tree(part));
      }
    }
  }
}
