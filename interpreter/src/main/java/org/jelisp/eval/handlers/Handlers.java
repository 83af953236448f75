package org.jelisp.eval.handlers;

import static org.jelisp.data.Symbol.NIL;
import static org.jelisp.data.Symbol.T;

import java.util.Arrays;
import java.util.List;
import org.jelisp.data.Cons;
import org.jelisp.data.errors.LispSignal;
import org.jelisp.data.errors.LispSignal.Frame;
import org.jelisp.data.errors.NonLocalExit;
import org.jelisp.data.lists.ListWalker;
import org.jelisp.data.lists.Lists;
import org.jelisp.eval.Exits;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.Names;
import org.jspecify.annotations.Nullable;

/**
 * Who is waiting for errors, and what runs where one is signalled: {@code signal-hook-function},
 * the functions of {@code handler-bind}, and the debugger.
 *
 * <p>Signals are made by code that has no interpreter at hand. So whatever is about to undo a part
 * of the dynamic context, such as a binding or a catch, first {@link #offer offers} the signal.
 */
public final class Handlers {
  /** What waits for errors at one level. */
  public sealed interface Waiting {}

  /** A {@code condition-case}, with the conditions of each clause. */
  public record Clauses(List<Object> conditions) implements Waiting {}

  /** A {@code handler-bind}, with conditions and functions in turn. */
  private record Functions(List<Object> pairs) implements Waiting {}

  private record JavaCatch() implements Waiting {}

  /** Hides the handlers from a height up, while a function of {@code handler-bind} runs. */
  private record Hiding(int from) implements Waiting {}

  /** A handler of Java code's making, which lasts until it is closed. */
  public final class Level implements AutoCloseable {
    private final int height;

    private Level(Waiting waiting) {
      this.height = enter(waiting);
    }

    @Override
    public void close() {
      leave(height);
    }
  }

  private final Interpreter lisp;
  private final Names names;
  private Waiting[] stack = new Waiting[16];
  private int size;

  /** Spares errors all searching until the first {@code handler-bind}. */
  private boolean hasHadFunctions;

  private boolean isHookRunning;

  public Handlers(Interpreter lisp) {
    this.lisp = lisp;
    this.names = lisp.names();
  }

  /** Puts a handler on the stack, and returns its height there. */
  public int enter(Waiting waiting) {
    if (size == stack.length) {
      stack = Arrays.copyOf(stack, size * 2);
    }
    stack[size] = waiting;
    return size++;
  }

  public void leave(int height) {
    size = height;
  }

  /** Returns the height of the first handler in force below a height, or -1. */
  private int below(int height) {
    int next = height - 1;
    while (next >= 0 && stack[next] instanceof Hiding hiding) {
      next = hiding.from - 1;
    }
    return next;
  }

  /** Says that Java code catches every error, as a clause for (debug t) would. */
  public Level catchAfterDebugger() {
    return new Level(new Clauses(List.of(Lists.of(lisp.intern("debug"), T))));
  }

  /** Binds handler functions; {@code pairs} has conditions and functions in turn. */
  public Level bind(Object[] pairs) {
    hasHadFunctions = true;
    return new Level(new Functions(List.of(pairs)));
  }

  /**
   * Says that Java code catches the errors of the Lisp that it is about to run. They are nobody
   * else's business, unless it throws them again.
   */
  public Level catchInJava() {
    return new Level(new JavaCatch());
  }

  /** Tells whether {@code conditions}, a symbol or a list, applies to a signal. */
  public boolean covers(Object conditions, LispSignal signal) {
    Object list = Lists.isList(conditions) ? conditions : Lists.of(conditions);
    for (var walk = new ListWalker(list); walk.nextCons(); ) {
      if (walk.car() == T || signal.isA(walk.car(), lisp.obarray())) {
        return true;
      }
    }
    return false;
  }

  /** Returns the exit to go on with, once a signal among them has been offered. */
  public NonLocalExit offer(NonLocalExit exit) {
    return exit instanceof LispSignal signal ? offer(signal, null) : exit;
  }

  /**
   * Runs what is to run where a signal arises, unless that has been done. Returns the signal, or
   * the exit that took its place.
   */
  public NonLocalExit offer(LispSignal signal, @Nullable Frame failedCall) {
    if (signal.wasOffered()) {
      return signal;
    }
    if (!hasHadFunctions
        && lisp.valueOrNil(names.debugOnError) == NIL
        && lisp.valueOrNil(names.debugOnQuit) == NIL
        && lisp.valueOrNil(names.signalHookFunction) == NIL) {
      return signal.offered();
    }
    return isCaughtInJava(signal) ? signal : runHandlers(signal.offered(), failedCall);
  }

  private boolean isCaughtInJava(LispSignal signal) {
    int height = below(size);
    while (height >= 0 && !(stack[height] instanceof JavaCatch) && !awaits(stack[height], signal)) {
      height = below(height);
    }
    return height >= 0 && stack[height] instanceof JavaCatch;
  }

  private boolean awaits(Waiting waiting, LispSignal signal) {
    if (waiting instanceof Functions bound) {
      for (int i = 0; i < bound.pairs.size(); i += 2) {
        if (covers(bound.pairs.get(i), signal)) {
          return true;
        }
      }
    }
    return clauseFor(waiting, signal) != null;
  }

  /** Returns the conditions of the clause that catches a signal, if one does. */
  private @Nullable Object clauseFor(Waiting waiting, LispSignal signal) {
    if (waiting instanceof Clauses clauses) {
      for (Object conditions : clauses.conditions) {
        if (covers(conditions, signal)) {
          return conditions;
        }
      }
    }
    return null;
  }

  private NonLocalExit runHandlers(LispSignal signal, @Nullable Frame failedCall) {
    Frame failed = failedCall == null ? new Frame(NIL, NIL, signal.position()) : failedCall;
    try (var pause = lisp.stack().pauseAt(failed)) {
      runHook(signal.error(lisp.obarray()));
      Object clause = null;
      for (int height = below(size); height >= 0 && clause == null; height = below(height)) {
        Waiting waiting = stack[height];
        if (waiting instanceof Functions bound) {
          runFunctions(height, bound.pairs, signal);
        }
        clause = waiting instanceof JavaCatch ? T : clauseFor(waiting, signal);
      }
      lisp.part(Debugger.class).consider(signal, clause);
      return signal;
    } catch (RuntimeException | StackOverflowError | OutOfMemoryError failure) {
      return Exits.asExit(failure);
    }
  }

  private void runHook(Cons error) {
    Object hook = lisp.valueOrNil(names.signalHookFunction);
    if (hook == NIL || isHookRunning) {
      return;
    }
    isHookRunning = true;
    try {
      lisp.call(hook, error.car, error.cdr);
    } finally {
      isHookRunning = false;
    }
  }

  /** A function's own errors go to the handlers outside its {@code handler-bind}. */
  private void runFunctions(int height, List<Object> pairs, LispSignal signal) {
    try (var hidden = new Level(new Hiding(height))) {
      for (int i = 0; i < pairs.size(); i += 2) {
        if (covers(pairs.get(i), signal)) {
          lisp.call(pairs.get(i + 1), signal.error(lisp.obarray()));
        }
      }
    } catch (LispSignal own) {
      throw own.passHandlersFrom(height);
    }
  }
}
