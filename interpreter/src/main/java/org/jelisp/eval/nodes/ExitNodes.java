package org.jelisp.eval.nodes;

import java.util.ArrayList;
import java.util.List;
import org.jelisp.data.errors.LispSignal;
import org.jelisp.data.errors.NonLocalExit;
import org.jelisp.eval.Exits;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.ScopedForm;
import org.jelisp.eval.handlers.Handlers;

/** Nodes that stop or outlast a non-local exit. */
public final class ExitNodes {
  private ExitNodes() {}

  public static final class Catch extends Node {
    private final Exits exits;
    private final Handlers handlers;
    private final Node tag;
    private final Node body;
    private final boolean mayUnwind;

    public Catch(Interpreter lisp, Node tag, Node body, boolean mayUnwind) {
      this.exits = lisp.exits();
      this.handlers = lisp.handlers();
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
        exit = handlers.offer(thrown);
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
    private final Handlers handlers;
    private final Node body;
    private final Node cleanup;
    private final boolean mayUnwind;

    public UnwindProtect(Interpreter lisp, Node body, Node cleanup, boolean mayUnwind) {
      this.exits = lisp.exits();
      this.handlers = lisp.handlers();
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
        exit = handlers.offer(Exits.asExit(failure));
      }
      cleanup.exec(frame);
      return exit == null ? value : exits.leave(exit, mayUnwind);
    }
  }

  /** A clause of {@code condition-case}. */
  public record Clause(Object conditions, Node body) {}

  /** Clauses find the error, and the {@code :success} clause the value, in {@code slot}. */
  public static final class ConditionCase extends Node {
    private final Interpreter lisp;
    private final Node body;
    private final Node success;
    private final List<Clause> clauses;
    private final Handlers.Waiting waiting;
    private final int slot;
    private final boolean mayUnwind;

    public ConditionCase(
        Interpreter lisp,
        Node body,
        Node success,
        List<Clause> clauses,
        int slot,
        boolean mayUnwind) {
      this.lisp = lisp;
      this.body = body;
      this.success = success;
      this.clauses = clauses;
      List<Object> conditions = new ArrayList<>();
      for (Clause clause : clauses) {
        conditions.add(clause.conditions);
      }
      this.waiting = new Handlers.Clauses(conditions);
      this.slot = slot;
      this.mayUnwind = mayUnwind;
    }

    @Override
    public Object exec(Object[] frame) {
      int height = lisp.handlers().enter(waiting);
      Object value = Exits.UNWINDING;
      NonLocalExit exit;
      try {
        value = body.exec(frame);
        exit = value == Exits.UNWINDING ? lisp.exits().pending() : null;
      } catch (RuntimeException | StackOverflowError | OutOfMemoryError failure) {
        exit = lisp.handlers().offer(Exits.asExit(failure));
      } finally {
        lisp.handlers().leave(height);
      }
      if (exit != null) {
        return handle(exit, height, frame);
      }
      frame[slot] = value;
      return success.exec(frame);
    }

    private Object handle(NonLocalExit exit, int height, Object[] frame) {
      if (exit instanceof LispSignal signal && signal.mayBeHandledAt(height)) {
        for (Clause clause : clauses) {
          if (lisp.handlers().covers(clause.conditions, signal)) {
            frame[slot] = signal.error(lisp.obarray());
            return clause.body.exec(frame);
          }
        }
      }
      return lisp.exits().leave(exit, mayUnwind);
    }
  }

  public static final class Scoped extends Node {
    private final Handlers handlers;
    private final ScopedForm around;
    private final Node body;

    public Scoped(Handlers handlers, ScopedForm around, Node body) {
      this.handlers = handlers;
      this.around = around;
      this.body = body;
    }

    @Override
    public Object exec(Object[] frame) {
      Runnable restore = around.enter();
      try {
        return body.exec(frame);
      } catch (LispSignal signal) {
        throw handlers.offer(signal);
      } finally {
        restore.run();
      }
    }
  }
}
