package org.jelisp.api;

import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.jelisp.api.StoppedException.Reason;
import org.jelisp.eval.host.Budget;
import org.jspecify.annotations.Nullable;

/**
 * One outermost call from Java. The calling thread and the Lisp thread take turns: each hands the
 * other some work, and while it waits for the outcome does the work that it is handed back. The
 * calling thread also watches the clock, so that the limit holds however long a step takes.
 */
final class Exchange {
  private static final long MILLIS_BETWEEN_LOOKS = 10;

  /** How long the caller waits for a primitive that does not heed the request to stop. */
  private static final long GRACE_NANOS = TimeUnit.MILLISECONDS.toNanos(500);

  /** Most answers come sooner than a thread can be put to sleep and woken. */
  private static final int SPINS = 1000;

  private final BlockingQueue<Runnable> forHost = new LinkedBlockingQueue<>();
  private final BlockingQueue<Runnable> forLisp = new LinkedBlockingQueue<>();
  private final AtomicReference<@Nullable Reason> stopReason = new AtomicReference<>();
  private final long start = System.nanoTime();
  private final Budget budget;
  private final long steps;
  private final long nanos;
  private long giveUpAfter = Budget.UNLIMITED;
  private volatile boolean abandoned;

  Exchange(Budget budget, long steps, long nanos) {
    this.budget = budget;
    this.steps = steps;
    this.nanos = nanos;
  }

  /** Has {@code lispThread} do the outermost work, and waits for the outcome. */
  <V extends @Nullable Object> V begin(Executor lispThread, Supplier<V> work) {
    enforceLimits(Thread.currentThread().isInterrupted());
    Errand<V> errand = new Errand<>(work, () -> forHost.add(Exchange::wakeUp));
    boolean ended = false;
    try {
      lispThread.execute(errand);
      awaitOnHost(errand);
      ended = true;
    } finally {
      // Whatever makes this thread leave early, the other must not wait for it.
      abandoned |= !ended;
    }
    return errand.outcome();
  }

  /** Gives the budget its limits; the first thing to do on the Lisp thread. */
  void startBudget() {
    budget.limit(steps, Budget.UNLIMITED);
    if (stopReason.get() != null) {
      budget.requestStop();
    }
  }

  /** From Java code that Lisp has called, does work on the Lisp thread. */
  <V extends @Nullable Object> V onLispThread(Supplier<V> work) {
    return begin(forLisp::add, work);
  }

  /** From the Lisp thread, does work on the calling thread. */
  <V extends @Nullable Object> V onHostThread(Supplier<V> work) {
    Errand<V> errand =
        new Errand<>(
            () -> {
              try {
                return work.get();
              } finally {
                // The host's own work must not use up the time that Lisp has to wind down.
                giveUpAfter = Budget.UNLIMITED;
                enforceLimits(Thread.currentThread().isInterrupted());
              }
            },
            () -> forLisp.add(Exchange::wakeUp));
    forHost.add(errand);
    while (!errand.isDone()) {
      if (abandoned) {
        budget.requestStop();
        budget.check();
      }
      try {
        next(forLisp).run();
      } catch (InterruptedException interrupted) {
        stop(Reason.INTERRUPTED);
      }
    }
    return errand.outcome();
  }

  /** Has the call stop. Any thread may call this, and the first reason counts. */
  void stop(Reason reason) {
    if (stopReason.compareAndSet(null, reason)) {
      forHost.add(Exchange::wakeUp);
    }
  }

  /** Returns why Lisp has halted. The steps are the one limit that Lisp's side counts. */
  Reason reason() {
    stopReason.compareAndSet(null, abandoned ? Reason.INTERRUPTED : Reason.STEP_LIMIT);
    return Objects.requireNonNull(stopReason.get());
  }

  boolean isAbandoned() {
    return abandoned;
  }

  private void awaitOnHost(Errand<?> errand) {
    while (!errand.isDone()) {
      // The flag is set aside while waiting, which it would cut short, but not while Java code
      // runs.
      boolean interrupted = Thread.interrupted();
      Runnable work = Exchange::wakeUp;
      enforceLimits(interrupted);
      try {
        work = next(forHost);
      } catch (InterruptedException meanwhile) {
        interrupted = true;
      }
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
      work.run();
      if (abandoned || (!errand.isDone() && System.nanoTime() - start > giveUpAfter)) {
        throw new StoppedException(reason());
      }
    }
  }

  private void enforceLimits(boolean interrupted) {
    long elapsed = System.nanoTime() - start;
    if (interrupted) {
      stop(Reason.INTERRUPTED);
    } else if (elapsed > nanos) {
      stop(Reason.TIME_LIMIT);
    }
    if (stopReason.get() != null) {
      budget.requestStop();
      giveUpAfter = Math.min(giveUpAfter, elapsed + GRACE_NANOS);
    }
  }

  /** No work: it only has a waiting thread look at how things stand. */
  private static void wakeUp() {}

  private static Runnable next(BlockingQueue<Runnable> queue) throws InterruptedException {
    for (int spins = 0; spins < SPINS && queue.isEmpty(); spins++) {
      Thread.onSpinWait();
    }
    return Objects.requireNonNullElse(
        queue.poll(MILLIS_BETWEEN_LOOKS, TimeUnit.MILLISECONDS), Exchange::wakeUp);
  }
}
