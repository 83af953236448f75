package org.jelisp.builtins.lists;

import static org.jelisp.data.Symbol.NIL;

import java.util.BitSet;
import org.jelisp.data.BoolVector;
import org.jelisp.data.errors.Expect;
import org.jelisp.data.errors.Heap;
import org.jelisp.data.errors.Signals;
import org.jelisp.eval.Opt;
import org.jelisp.eval.Primitive;
import org.jspecify.annotations.Nullable;

/** Making bool-vectors, and using them as sets. */
public final class BoolVectors {
  private BoolVectors() {}

  /** Return a bool-vector of LENGTH elements that are all t if INIT is non-nil. */
  @Primitive("make-bool-vector")
  static Object make(Object length, boolean init) {
    // Its bits take less than a byte each.
    int size = Heap.fitting(Expect.wholeNumber(length), 0);
    BitSet bits = new BitSet(size);
    bits.set(0, size, init);
    return new BoolVector(size, bits);
  }

  /** Return a bool-vector that has t for each of OBJECTS that is non-nil. */
  @Primitive("bool-vector")
  static Object of(Object... objects) {
    BitSet bits = new BitSet(objects.length);
    for (int i = 0; i < objects.length; i++) {
      bits.set(i, objects[i] != NIL);
    }
    return new BoolVector(objects.length, bits);
  }

  /**
   * Return the elements that are in A or in B. Given TARGET, store them there; nil if no change.
   */
  @Primitive("bool-vector-union")
  static Object union(BoolVector a, BoolVector b, @Opt @Nullable BoolVector target) {
    BitSet bits = operand(a, b, target);
    bits.or(b.bits);
    return deliver(a.length(), bits, target);
  }

  /** Return the elements that are in both A and B. TARGET is as for `bool-vector-union'. */
  @Primitive("bool-vector-intersection")
  static Object intersection(BoolVector a, BoolVector b, @Opt @Nullable BoolVector target) {
    BitSet bits = operand(a, b, target);
    bits.and(b.bits);
    return deliver(a.length(), bits, target);
  }

  /** Return the elements that are in just one of A and B. TARGET is as for `bool-vector-union'. */
  @Primitive("bool-vector-exclusive-or")
  static Object exclusiveOr(BoolVector a, BoolVector b, @Opt @Nullable BoolVector target) {
    BitSet bits = operand(a, b, target);
    bits.xor(b.bits);
    return deliver(a.length(), bits, target);
  }

  /** Return the elements that are in A but not in B. TARGET is as for `bool-vector-union'. */
  @Primitive("bool-vector-set-difference")
  static Object difference(BoolVector a, BoolVector b, @Opt @Nullable BoolVector target) {
    BitSet bits = operand(a, b, target);
    bits.andNot(b.bits);
    return deliver(a.length(), bits, target);
  }

  /** Return t if every element that is in A is also in B. */
  @Primitive("bool-vector-subsetp")
  static boolean isSubset(BoolVector a, BoolVector b) {
    BitSet bits = operand(a, b, b);
    bits.andNot(b.bits);
    return bits.isEmpty();
  }

  /** Return the opposite of each element of A, in TARGET or else in a new bool-vector. */
  @Primitive("bool-vector-not")
  static Object not(BoolVector a, @Opt @Nullable BoolVector target) {
    BitSet bits = operand(a, target == null ? a : target, null);
    bits.flip(0, a.length());
    Object result = deliver(a.length(), bits, target);
    return target == null ? result : target;
  }

  /** Return how many elements of VECTOR are t. */
  @Primitive("bool-vector-count-population")
  static int countPopulation(BoolVector vector) {
    return vector.bits.cardinality();
  }

  /** Return how many elements of VECTOR in a row, from index START on, are the boolean VALUE. */
  @Primitive("bool-vector-count-consecutive")
  static int countConsecutive(BoolVector vector, boolean value, Object start) {
    if (Expect.wholeNumber(start) > vector.length()) {
      throw Signals.argsOutOfRange(vector, start);
    }
    int from = ((Long) start).intValue();
    int end = value ? vector.bits.nextClearBit(from) : vector.bits.nextSetBit(from);
    return (end < 0 ? vector.length() : end) - from;
  }

  /** Returns a copy of the bits of {@code a}, once the lengths are known to agree. */
  private static BitSet operand(BoolVector a, BoolVector b, @Nullable BoolVector target) {
    if (target != null && (a.length() != b.length() || a.length() != target.length())) {
      throw Signals.of("wrong-length-argument", a.length(), b.length(), target.length());
    }
    if (a.length() != b.length()) {
      throw Signals.of("wrong-length-argument", a.length(), b.length());
    }
    return (BitSet) a.bits.clone();
  }

  private static Object deliver(int length, BitSet bits, @Nullable BoolVector target) {
    if (target == null) {
      return new BoolVector(length, bits);
    }
    if (target.bits.equals(bits)) {
      return NIL;
    }
    target.bits.clear();
    target.bits.or(bits);
    return target;
  }
}
