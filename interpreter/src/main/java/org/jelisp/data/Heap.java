package org.jelisp.data;

import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Turns a shortage of memory into a Lisp error that can be handled. */
public final class Heap {
  /** What a cons takes at the least. */
  public static final int CONS_BYTES = 24;

  /**
   * What an element of a vector, or a character of a buffer or a wide string, takes at the least.
   */
  public static final int SLOT_BYTES = 4;

  private static final int ALWAYS_FITS = 1 << 16;
  private static final int LONGEST_ARRAY = Integer.MAX_VALUE - 8;
  private static final int RESERVE_BYTES = 1 << 20;

  /** Room for handling the error. There is one heap, so all interpreters share it. */
  private static final AtomicReference<byte @Nullable []> RESERVE = new AtomicReference<>();

  private Heap() {}

  /** Returns a number of elements, or signals at once if even an empty heap could not hold them. */
  public static int fitting(long count, int bytesEach) {
    if (count > ALWAYS_FITS
        && (count > LONGEST_ARRAY || count * bytesEach > Runtime.getRuntime().maxMemory())) {
      throw Signals.memoryFull();
    }
    return (int) count;
  }

  /** Sets the reserve aside, unless it is there or memory is still short. */
  public static void keepReserve() {
    if (RESERVE.get() == null) {
      Runtime runtime = Runtime.getRuntime();
      if (runtime.totalMemory() - runtime.freeMemory() < runtime.maxMemory() / 4 * 3) {
        RESERVE.set(new byte[RESERVE_BYTES]);
      }
    }
  }

  /** Gives up the reserve, and returns the error for a heap that is full. */
  public static LispSignal exhausted() {
    RESERVE.set(null);
    return Signals.memoryFull();
  }
}
