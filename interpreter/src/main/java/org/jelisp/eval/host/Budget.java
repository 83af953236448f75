package org.jelisp.eval.host;

import org.jelisp.data.errors.Heap;
import org.jelisp.data.errors.Signals;

/**
 * Counts steps (calls, turns of loops, and work in long primitives) and looks at the limits and at
 * requests from other threads once in a while.
 */
public final class Budget {
  public static final long UNLIMITED = Long.MAX_VALUE;
  private static final int STEPS_BETWEEN_CHECKS = 4096;
  private static final int CHARACTERS_IN_A_STEP = 16;

  private int fuel = STEPS_BETWEEN_CHECKS;
  private long stepsLeft = UNLIMITED;
  private long nanosAllowed = UNLIMITED;
  private long startNanos;
  private volatile boolean quitRequested;
  private volatile boolean stopRequested;

  /** Starts afresh with these limits, forgetting any request to quit or stop. */
  public void limit(long steps, long nanos) {
    stepsLeft = steps;
    nanosAllowed = nanos;
    startNanos = System.nanoTime();
    quitRequested = false;
    stopRequested = false;
    fuel = 0;
  }

  /** Allows more time, for work that is not the running code's doing. */
  public void extend(long nanos) {
    startNanos += nanos;
  }

  /** Has the running code signal {@code quit}, as Ctrl-C does. Any thread may call this. */
  public void requestQuit() {
    quitRequested = true;
  }

  /** Halts the running code. Any thread may call this. */
  public void requestStop() {
    stopRequested = true;
    // Steps may be slow, so the very next one should look. This races with counting, harmlessly.
    fuel = 0;
  }

  public void step() {
    if (--fuel < 0) {
      refuel();
    }
  }

  /** Counts many steps at once, before work that cannot be interrupted. */
  public void spend(long steps) {
    if (steps <= fuel) {
      fuel -= (int) steps;
    } else {
      stepsLeft = Math.max(-1, stepsLeft - (steps - fuel));
      fuel = 0;
      check();
    }
  }

  /** Counts the making of text, so that a few steps cannot fill the heap. */
  public void spendOnText(long characters) {
    spend(Math.max(0, characters) / CHARACTERS_IN_A_STEP);
  }

  /** Looks at limits and requests now; for code that waits. */
  public void check() {
    if (stopRequested) {
      throw halt("The evaluation was interrupted");
    }
    if (stepsLeft < 0) {
      throw halt("The step budget ran out");
    }
    if (nanosAllowed != UNLIMITED && System.nanoTime() - startNanos > nanosAllowed) {
      throw halt("The time budget ran out");
    }
    if (quitRequested) {
      quitRequested = false;
      throw Signals.of("quit");
    }
  }

  private void refuel() {
    Heap.keepReserve();
    fuel = 0;
    stepsLeft = Math.max(-1, stepsLeft - 1);
    check();
    fuel = (int) Math.min(STEPS_BETWEEN_CHECKS, stepsLeft);
    stepsLeft -= fuel;
  }

  private Halt halt(String reason) {
    fuel = 0;
    return new Halt.OverBudget(reason);
  }
}
