package org.jelisp.api;

import static org.jelisp.data.Symbol.NIL;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.jelisp.api.StoppedException.Reason;
import org.jelisp.data.errors.LispSignal;
import org.jelisp.data.errors.Signals;
import org.jelisp.eval.Exits;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.host.Capability;
import org.jelisp.eval.host.Halt;
import org.jelisp.eval.host.Host;
import org.jelisp.image.Interpreters;
import org.jspecify.annotations.Nullable;

/** The one way into an interpreter: it enforces the thread rule and translates failures. */
final class Gateway {
  /** How often Java and Lisp may call each other in turn. */
  private static final int MAX_NESTING = 100;

  /** Room on the host's stack for handing work over, in frames of {@link #useStack}. */
  private static final int HEADROOM = 300;

  private final ReentrantLock turn = new ReentrantLock();
  private final LispThread thread = new LispThread();
  private final Listeners listeners = new Listeners(this);
  private final ToLisp toLisp = new ToLisp(this);
  private final Interpreter lisp;
  private final long steps;
  private final long nanos;
  private volatile @Nullable Exchange current;
  private int nesting;

  Gateway(
      Reader in, Appendable out, Appendable err, Set<Capability> granted, long steps, long nanos) {
    this.steps = steps;
    this.nanos = nanos;
    this.lisp =
        Interpreters.create(
            new Host(
                new HostOutput(thread, out),
                new HostOutput(thread, err),
                new HostInput(thread, in),
                granted));
    Callback.defineError(lisp);
  }

  Interpreter lisp() {
    return lisp;
  }

  Listeners listeners() {
    return listeners;
  }

  ToLisp toLisp() {
    return toLisp;
  }

  LispValue valueOf(Supplier<Object> work) {
    return new LispValue(this, run(work));
  }

  void perform(Runnable work) {
    run(
        () -> {
          work.run();
          return NIL;
        });
  }

  /** Throws the {@link LispException} for an error that was found on the host's thread. */
  void raise(LispSignal error) {
    perform(
        () -> {
          throw error;
        });
  }

  /** Does work on the Lisp thread, and then tells the listeners what has changed. */
  <V extends @Nullable Object> V run(Supplier<V> work) {
    useStack(HEADROOM);
    takeTurn();
    try (Announcement unused = this::announce) {
      return runUnheard(work);
    } finally {
      turn.unlock();
    }
  }

  /** Does work that neither runs Lisp nor recurses, and so can spare the change of thread. */
  <V extends @Nullable Object> V peek(Supplier<V> work) {
    takeTurn();
    try {
      return thread.isStraggling() ? run(work) : work.get();
    } catch (LispSignal error) {
      return run(
          () -> {
            throw error;
          });
    } finally {
      turn.unlock();
    }
  }

  /** Like {@link #run} without the listeners, for a caller that has the turn. */
  <V extends @Nullable Object> V runUnheard(Supplier<V> work) {
    Exchange outer = current;
    Exchange exchange = outer != null ? outer : new Exchange(lisp.budget(), steps, nanos);
    boolean tooDeep = nesting >= MAX_NESTING;
    Supplier<V> task = () -> translated(work, tooDeep);
    current = exchange;
    nesting++;
    try {
      return outer != null ? exchange.onLispThread(task) : thread.begin(exchange, task);
    } catch (LispException error) {
      error.fillInStackTrace();
      throw error;
    } catch (Halt.OverBudget halt) {
      throw new StoppedException(exchange.reason());
    } catch (Halt.OutputFailed failure) {
      throw new UncheckedIOException(
          failure.getMessage(), (IOException) Objects.requireNonNull(failure.getCause()));
    } finally {
      nesting--;
      current = outer;
    }
  }

  /** From the Lisp thread, does work on the thread that called. */
  <V extends @Nullable Object> V callHost(Supplier<V> work) {
    lisp.host().flush();
    try {
      return thread.onHostThread(work);
    } finally {
      // Java code that swallows a StoppedException must not get Lisp going again.
      lisp.budget().check();
    }
  }

  void interrupt() {
    Exchange exchange = current;
    if (exchange != null) {
      exchange.stop(Reason.INTERRUPTED);
    }
  }

  private <V extends @Nullable Object> V translated(Supplier<V> work, boolean tooDeep) {
    try {
      lisp.budget().check();
      if (tooDeep) {
        throw Signals.error("Calls between Java and Lisp nest more than " + MAX_NESTING + " deep");
      }
      return work.get();
    } catch (MisfitException misfit) {
      throw misfit;
    } catch (RuntimeException | StackOverflowError | OutOfMemoryError failure) {
      throw new LispException(Failure.of(this, Exits.asSignal(failure)));
    } finally {
      lisp.host().flush();
    }
  }

  /** If the host's stack is about to overflow, it does so here, where nothing is half done. */
  private static void useStack(int frames) {
    if (frames > 0) {
      useStack(frames - 1);
    }
  }

  private void takeTurn() {
    if (!turn.tryLock()) {
      throw new IllegalStateException(
          "The interpreter is in use by another thread; it serves one thread at a time");
    }
  }

  /** An interrupted thread can run no Lisp, so its news waits for the next call. */
  private void announce() {
    if (nesting == 0 && !thread.isStraggling() && !Thread.currentThread().isInterrupted()) {
      listeners.announce();
    }
  }

  /** As a resource, a listener's failure is added to that of the call instead of hiding it. */
  private interface Announcement extends AutoCloseable {
    @Override
    void close();
  }
}
