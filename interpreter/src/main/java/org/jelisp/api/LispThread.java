package org.jelisp.api;

import java.util.Objects;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.jelisp.eval.Interpreter;
import org.jspecify.annotations.Nullable;

/** The thread on which an interpreter runs, since the host's may have a small stack. */
final class LispThread {
  private static final long IDLE_SECONDS = 1;

  private final ThreadPoolExecutor executor =
      new ThreadPoolExecutor(
          1, 1, IDLE_SECONDS, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), LispThread::newThread);
  private final AtomicInteger unfinished = new AtomicInteger();
  private @Nullable Exchange served;
  private @Nullable Exchange latest;

  LispThread() {
    executor.allowCoreThreadTimeOut(true);
  }

  /** Does the work of an outermost call, once that of all earlier ones has ended. */
  <V extends @Nullable Object> V begin(Exchange exchange, Supplier<V> work) {
    latest = exchange;
    unfinished.incrementAndGet();
    return exchange.begin(
        executor,
        () -> {
          served = exchange;
          try {
            exchange.startBudget();
            return work.get();
          } finally {
            unfinished.decrementAndGet();
          }
        });
  }

  /** From the Lisp thread, does work on the thread whose call it serves. */
  <V extends @Nullable Object> V onHostThread(Supplier<V> work) {
    return Objects.requireNonNull(served).onHostThread(work);
  }

  /** Tells whether Lisp is still at work for a call that has stopped waiting for it. */
  boolean isStraggling() {
    return latest != null && latest.isAbandoned() && unfinished.get() > 0;
  }

  private static Thread newThread(Runnable work) {
    Thread thread = new Thread(null, work, "jelisp", Interpreter.STACK_BYTES, false);
    thread.setDaemon(true);
    return thread;
  }
}
