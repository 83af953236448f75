package org.jelisp.data;

import org.jelisp.data.errors.Signals;

/** A vector of fixed length. */
public final class LispVector {
  public final Object[] items;

  /** Takes the array over. */
  public LispVector(Object[] items) {
    this.items = items;
  }

  public static LispVector from(Object value) {
    if (value instanceof LispVector vector) {
      return vector;
    }
    throw Signals.wrongType("vectorp", value);
  }
}
