package org.jelisp.builtins.time;

import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.time.Instant;
import org.jelisp.data.Cons;
import org.jelisp.eval.Primitive;

/** Where the JVM's time has gone. */
public final class Usage {
  private Usage() {}

  /** Return the processor time that the running thread has used, as `current-time' counts. */
  @Primitive("get-internal-run-time")
  static Object processorTime() {
    long nanos = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    return Timestamp.of(Instant.ofEpochSecond(0, Math.max(nanos, 0))).toList();
  }

  /** Return (COUNT . SECONDS) for the garbage collections so far. */
  @Primitive("jelisp--collection-totals")
  static Cons collectionTotals() {
    long count = 0;
    long milliseconds = 0;
    for (GarbageCollectorMXBean collector : ManagementFactory.getGarbageCollectorMXBeans()) {
      count += Math.max(0, collector.getCollectionCount());
      milliseconds += Math.max(0, collector.getCollectionTime());
    }
    return new Cons(count, milliseconds / 1000.0);
  }
}
