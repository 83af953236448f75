package org.jelisp.data.errors;

import org.jspecify.annotations.Nullable;

/** Turns a shortage of memory into a Lisp error that can be handled. */
public final class Heap {
  /** What a cons takes at the least. */
  public static final int CONS_BYTES = 24;

  /** What an element of a vector, or a character of a wide string, takes at the least. */
  public static final int SLOT_BYTES = 4;

  private static final int ALWAYS_FITS = 1 << 16;
  private static final int LONGEST_ARRAY = Integer.MAX_VALUE - 8;
  private static final int RESERVE_BYTES = 1 << 20;

  /**
   * Room for handling the error. There is one heap, so all interpreters share it. A race between
   * them costs at most one allocation.
   */
  private static final @Nullable Object[] RESERVE = new Object[1];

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
    if (RESERVE[0] == null) {
      Runtime runtime = Runtime.getRuntime();
      if (runtime.totalMemory() - runtime.freeMemory() < runtime.maxMemory() / 4 * 3) {
        RESERVE[0] = new byte[RESERVE_BYTES];
      }
    }
  }

  /** Gives up the reserve, and returns the error for a heap that is full. */
  public static LispSignal exhausted() {
    RESERVE[0] = null;
    return Signals.memoryFull();
  }
}
