package org.jelisp.syntax;

import org.jelisp.data.Obarray;
import org.jspecify.annotations.Nullable;

/** Reads the forms of a text one at a time. */
public final class Reader {
  /**
   * Starts at {@code offset}. {@code basePosition} is the source position of the text's start, or 0
   * to record none.
   */
  @SuppressWarnings("unused")
  public Reader(Obarray obarray, String text, int offset, int basePosition) {}

  /** Returns the next form, or null at the end of the text. */
  public @Nullable Object next() {
    return null;
  }

  /** Returns the offset at which the last form began. */
  public int formStart() {
    return 0;
  }

  /** Returns the offset just after the last form. */
  public int offset() {
    return 0;
  }
}
