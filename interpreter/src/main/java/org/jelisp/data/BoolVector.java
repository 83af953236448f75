package org.jelisp.data;

import java.util.BitSet;
import org.jelisp.data.errors.Signals;

/** A vector of truth values. */
public final class BoolVector {
  public final BitSet bits;
  private final int length;

  public BoolVector(int length, BitSet bits) {
    this.length = length;
    this.bits = bits;
  }

  public static BoolVector from(Object value) {
    if (value instanceof BoolVector vector) {
      return vector;
    }
    throw Signals.wrongType("bool-vector-p", value);
  }

  public int length() {
    return length;
  }

  public boolean sameBits(BoolVector other) {
    return length == other.length && bits.equals(other.bits);
  }
}
