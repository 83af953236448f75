package org.jelisp.eval.nodes;

import static org.jelisp.data.Symbol.T;

import java.util.List;
import org.jelisp.data.Obarray;
import org.jelisp.data.errors.LispSignal;
import org.jelisp.data.errors.NonLocalExit;
import org.jelisp.data.lists.ListWalker;
import org.jelisp.data.lists.Lists;
import org.jelisp.eval.Exits;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.ScopedForm;

/** Nodes that stop or outlast a non-local exit. */
public final class ExitNodes {
  private ExitNodes() {}

  public static final class Catch extends Node {
    private final Exits exits;
    private final Node tag;
    private final Node body;
    private final boolean mayUnwind;

    public Catch(Exits exits, Node tag, Node body, boolean mayUnwind) {
      this.exits = exits;
      this.tag = tag;
      this.body = body;
      this.mayUnwind = mayUnwind;
    }

    @Override
    public Object exec(Object[] frame) {
      int index = exits.enterCatch(tag.exec(frame));
      NonLocalExit exit;
      try {
        Object value = body.exec(frame);
        if (value != Exits.UNWINDING) {
          return value;
        }
        exit = exits.pending();
      } catch (NonLocalExit thrown) {
        exit = thrown;
      } finally {
        exits.leaveCatch(index);
      }
      return exit instanceof Exits.Throw thrown && thrown.catchIndex == index
          ? thrown.value
          : exits.leave(exit, mayUnwind);
    }
  }

  public static final class UnwindProtect extends Node {
    private final Exits exits;
    private final Node body;
    private final Node cleanup;
    private final boolean mayUnwind;

    public UnwindProtect(Exits exits, Node body, Node cleanup, boolean mayUnwind) {
      this.exits = exits;
      this.body = body;
      this.cleanup = cleanup;
      this.mayUnwind = mayUnwind;
    }

    @Override
    public Object exec(Object[] frame) {
      Object value = Exits.UNWINDING;
      NonLocalExit exit;
      try {
        value = body.exec(frame);
        exit = value == Exits.UNWINDING ? exits.pending() : null;
      } catch (RuntimeException | StackOverflowError | OutOfMemoryError failure) {
        exit = Exits.asExit(failure);
      }
      cleanup.exec(frame);
      return exit == null ? value : exits.leave(exit, mayUnwind);
    }
  }

  /** A clause of {@code condition-case}. */
  public record Handler(Object conditions, Node body) {
    boolean handles(LispSignal signal, Obarray obarray) {
      Object list = Lists.isList(conditions) ? conditions : Lists.of(conditions);
      for (var walk = new ListWalker(list); walk.nextCons(); ) {
        if (walk.car() == T || signal.isA(walk.car(), obarray)) {
          return true;
        }
      }
      return false;
    }
  }

  /** Handlers find the error, and the {@code :success} clause the value, in {@code slot}. */
  public static final class ConditionCase extends Node {
    private final Interpreter lisp;
    private final Node body;
    private final Node success;
    private final List<Handler> handlers;
    private final int slot;
    private final boolean mayUnwind;

    public ConditionCase(
        Interpreter lisp,
        Node body,
        Node success,
        List<Handler> handlers,
        int slot,
        boolean mayUnwind) {
      this.lisp = lisp;
      this.body = body;
      this.success = success;
      this.handlers = handlers;
      this.slot = slot;
      this.mayUnwind = mayUnwind;
    }

    @Override
    public Object exec(Object[] frame) {
      Object value;
      try {
        value = body.exec(frame);
      } catch (RuntimeException | StackOverflowError | OutOfMemoryError failure) {
        return handle(Exits.asExit(failure), frame);
      }
      if (value == Exits.UNWINDING) {
        return handle(lisp.exits().pending(), frame);
      }
      frame[slot] = value;
      return success.exec(frame);
    }

    private Object handle(NonLocalExit exit, Object[] frame) {
      if (exit instanceof LispSignal signal) {
        for (Handler handler : handlers) {
          if (handler.handles(signal, lisp.obarray())) {
            frame[slot] = signal.error(lisp.obarray());
            return handler.body.exec(frame);
          }
        }
      }
      return lisp.exits().leave(exit, mayUnwind);
    }
  }

  public static final class Scoped extends Node {
    private final ScopedForm around;
    private final Node body;

    public Scoped(ScopedForm around, Node body) {
      this.around = around;
      this.body = body;
    }

    @Override
    public Object exec(Object[] frame) {
      Runnable restore = around.enter();
      try {
        return body.exec(frame);
      } finally {
        restore.run();
      }
    }
  }
}
