package org.jelisp.api;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Work that one thread hands to another, and its outcome. */
final class Errand<V extends @Nullable Object> implements Runnable {
  private final Supplier<V> work;
  private final Runnable wakeSender;
  private final List<V> result = new ArrayList<>(1);
  private @Nullable Throwable failure;
  private volatile boolean done;

  Errand(Supplier<V> work, Runnable wakeSender) {
    this.work = work;
    this.wakeSender = wakeSender;
  }

  @Override
  public void run() {
    try {
      result.add(work.get());
    } catch (RuntimeException | Error thrown) {
      failure = thrown;
    } finally {
      done = true;
    }
    wakeSender.run();
  }

  boolean isDone() {
    return done;
  }

  /** Returns what the work returned, or throws what it threw. */
  V outcome() {
    if (failure instanceof Error error) {
      throw error;
    } else if (failure instanceof RuntimeException exception) {
      throw exception;
    }
    return result.get(0);
  }
}
