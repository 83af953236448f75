package org.jelisp.eval.nodes;

import static org.jelisp.eval.Exits.UNWINDING;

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

  public record Catch(Interpreter lisp, Node tag, Node body, boolean mayUnwind) implements Node {
    @Override
    public Object exec(Object[] frame) {
      Exits exits = lisp.exits();
      int index = exits.enterCatch(tag.exec(frame));
      NonLocalExit exit;
      try {
        Object value = body.exec(frame);
        if (value != UNWINDING) {
          return value;
        }
        exit = exits.pending();
      } catch (NonLocalExit thrown) {
        exit = lisp.handlers().offer(thrown);
      } finally {
        exits.leaveCatch(index);
      }
      return exit instanceof Exits.Throw thrown && thrown.catchIndex == index
          ? thrown.value
          : exits.leave(exit, mayUnwind);
    }

    @Override
    public Node specialize(Specializer hot) {
      return new Catch(lisp, hot.of(tag), hot.of(body), mayUnwind);
    }
  }

  record Throw(CallSite site, Node left, Node right) implements Inlining.Binary {
    @Override
    public Object exec(Object[] frame) {
      Object tag = left.exec(frame);
      Object value = right.exec(frame);
      return site.isIntact()
          ? site.leave(site.lisp().exits().exitTo(tag, value))
          : site.call(tag, value);
    }
  }

  public record UnwindProtect(Interpreter lisp, Node body, Node cleanup, boolean mayUnwind)
      implements Node {
    @Override
    public Object exec(Object[] frame) {
      Object value = UNWINDING;
      NonLocalExit exit;
      try {
        value = body.exec(frame);
        exit = value == UNWINDING ? lisp.exits().pending() : null;
      } catch (RuntimeException | StackOverflowError | OutOfMemoryError failure) {
        exit = lisp.handlers().offer(Exits.asExit(failure));
      }
      cleanup.exec(frame);
      return exit == null ? value : lisp.exits().leave(exit, mayUnwind);
    }

    @Override
    public Node specialize(Specializer hot) {
      return new UnwindProtect(lisp, hot.of(body), hot.of(cleanup), mayUnwind);
    }
  }

  /** Clauses find the error, and the {@code :success} clause the value, in {@code slot}. */
  public record ConditionCase(
      Interpreter lisp,
      Node body,
      Node success,
      Handlers.Clauses clauses,
      List<Node> clauseBodies,
      int slot,
      boolean mayUnwind)
      implements Node {
    @Override
    public Object exec(Object[] frame) {
      int height = lisp.handlers().enter(clauses);
      Object value = UNWINDING;
      NonLocalExit exit;
      try {
        value = body.exec(frame);
        exit = value == UNWINDING ? lisp.exits().pending() : null;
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

    @Override
    public Node specialize(Specializer hot) {
      return new ConditionCase(
          lisp, hot.of(body), hot.of(success), clauses, clauseBodies, slot, mayUnwind);
    }

    private Object handle(NonLocalExit exit, int height, Object[] frame) {
      if (exit instanceof LispSignal signal && signal.mayBeHandledAt(height)) {
        for (int i = 0; i < clauseBodies.size(); i++) {
          if (lisp.handlers().covers(clauses.conditions().get(i), signal)) {
            frame[slot] = signal.error(lisp.obarray());
            return clauseBodies.get(i).exec(frame);
          }
        }
      }
      return lisp.exits().leave(exit, mayUnwind);
    }
  }

  public record Scoped(Handlers handlers, ScopedForm around, Node body) implements Node {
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

    @Override
    public Node specialize(Specializer hot) {
      return new Scoped(handlers, around, hot.of(body));
    }
  }
}
