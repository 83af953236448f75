package org.jelisp.data;

import org.jelisp.data.errors.Signals;

/** A record, whose first item is its type. */
public final class LispRecord {
  public final Object[] items;

  /** Takes the array over. */
  public LispRecord(Object[] items) {
    this.items = items;
  }

  public static LispRecord from(Object value) {
    if (value instanceof LispRecord record) {
      return record;
    }
    throw Signals.wrongType("recordp", value);
  }
}
