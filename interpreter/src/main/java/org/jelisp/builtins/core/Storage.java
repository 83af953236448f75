package org.jelisp.builtins.core;

import org.jelisp.eval.Interpreter;
import org.jelisp.eval.Primitive;
import org.jelisp.eval.host.Capability;

/** Requests to the JVM's garbage collector. */
public final class Storage {
  private Storage() {}

  /**
   * Reclaim the memory of unreachable objects, unless the heap is a host program's. Return nil:
   * there are no statistics by type.
   */
  @Primitive("garbage-collect")
  static void collect(Interpreter lisp) {
    if (lisp.host().allows(Capability.COLLECT_GARBAGE)) {
      System.gc();
    }
  }

  /** Return the size of the heap that the JVM has claimed, in kilobytes. */
  @Primitive("memory-limit")
  static long limit() {
    return Runtime.getRuntime().totalMemory() / 1024;
  }
}
