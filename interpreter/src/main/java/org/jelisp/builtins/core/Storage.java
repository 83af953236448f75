package org.jelisp.builtins.core;

import org.jelisp.eval.Primitive;

/** Requests to the JVM's garbage collector. */
public final class Storage {
  private Storage() {}

  /** Reclaim the memory of unreachable objects. Return nil: there are no statistics by type. */
  @Primitive("garbage-collect")
  static void collect() {
    System.gc();
  }

  /** Return the size of the heap that the JVM has claimed, in kilobytes. */
  @Primitive("memory-limit")
  static long limit() {
    return Runtime.getRuntime().totalMemory() / 1024;
  }
}
