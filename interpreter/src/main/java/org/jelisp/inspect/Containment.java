package org.jelisp.inspect;

import java.time.Duration;
import java.util.EnumSet;
import java.util.Set;
import java.util.function.Supplier;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.host.Budget;
import org.jelisp.eval.host.Capability;
import org.jelisp.eval.host.Host;

/**
 * Runs code that may only read, whose output goes nowhere, and which is stopped if it runs long.
 */
final class Containment {
  private static final long STEPS = 20_000_000;
  private static final long OWN_NANOS = Duration.ofSeconds(5).toNanos();

  /**
   * The limit for a piece of work together with all the pieces inside it, such as required files.
   */
  private static final long TOTAL_NANOS = Duration.ofMinutes(2).toNanos();

  private final Interpreter lisp;
  private boolean active;
  private long deadline;
  private long finalDeadline;

  Containment(Interpreter lisp) {
    this.lisp = lisp;
  }

  /** Gives the work a budget of its own, which is not charged to the work around it. */
  <R> R run(Supplier<R> work) {
    return active ? runNested(work) : runOutermost(work);
  }

  private <R> R runOutermost(Supplier<R> work) {
    Host host = lisp.host();
    Set<Capability> reading = EnumSet.of(Capability.READ_FILES, Capability.ENVIRONMENT);
    reading.retainAll(host.granted());
    lisp.setHost(Host.silent(reading));
    active = true;
    finalDeadline = System.nanoTime() + TOTAL_NANOS;
    try {
      runUntil(System.nanoTime() + OWN_NANOS);
      return work.get();
    } finally {
      active = false;
      lisp.budget().limit(Budget.UNLIMITED, Budget.UNLIMITED);
      lisp.setHost(host);
    }
  }

  private <R> R runNested(Supplier<R> work) {
    long outerTimeLeft = deadline - System.nanoTime();
    try {
      runUntil(System.nanoTime() + OWN_NANOS);
      return work.get();
    } finally {
      runUntil(System.nanoTime() + outerTimeLeft);
    }
  }

  private void runUntil(long time) {
    deadline = time - finalDeadline < 0 ? time : finalDeadline;
    lisp.budget().limit(STEPS, deadline - System.nanoTime());
  }
}
