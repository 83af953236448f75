package org.jelisp.eval;

import static org.jelisp.data.Symbol.T;

import java.util.List;
import org.jelisp.data.LispSignal;
import org.jelisp.data.ListWalker;
import org.jelisp.data.Lists;
import org.jelisp.data.NonLocalExit;
import org.jelisp.data.Obarray;

/** Nodes that stop or outlast a non-local exit. */
final class ExitNodes {
  private ExitNodes() {}

  static final class Catch extends Node {
    private final Exits exits;
    private final Node tag;
    private final Node body;
    private final boolean mayUnwind;

    Catch(Exits exits, Node tag, Node body, boolean mayUnwind) {
      this.exits = exits;
      this.tag = tag;
      this.body = body;
      this.mayUnwind = mayUnwind;
    }

    @Override
    Object exec(Object[] frame) {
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

  static final class UnwindProtect extends Node {
    private final Exits exits;
    private final Node body;
    private final Node cleanup;
    private final boolean mayUnwind;

    UnwindProtect(Exits exits, Node body, Node cleanup, boolean mayUnwind) {
      this.exits = exits;
      this.body = body;
      this.cleanup = cleanup;
      this.mayUnwind = mayUnwind;
    }

    @Override
    Object exec(Object[] frame) {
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
  record Handler(Object conditions, Node body) {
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
  static final class ConditionCase extends Node {
    private final Interpreter lisp;
    private final Node body;
    private final Node success;
    private final List<Handler> handlers;
    private final int slot;
    private final boolean mayUnwind;

    ConditionCase(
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
    Object exec(Object[] frame) {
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

  static final class Scoped extends Node {
    private final ScopedForm around;
    private final Node body;

    Scoped(ScopedForm around, Node body) {
      this.around = around;
      this.body = body;
    }

    @Override
    Object exec(Object[] frame) {
      Runnable restore = around.enter();
      try {
        return body.exec(frame);
      } finally {
        restore.run();
      }
    }
  }
}
