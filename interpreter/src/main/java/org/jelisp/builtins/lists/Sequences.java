package org.jelisp.builtins.lists;

import static org.jelisp.data.Symbol.NIL;

import java.util.BitSet;
import org.jelisp.data.BoolVector;
import org.jelisp.data.CharTable;
import org.jelisp.data.Cons;
import org.jelisp.data.LispRecord;
import org.jelisp.data.LispString;
import org.jelisp.data.LispVector;
import org.jelisp.data.errors.Expect;
import org.jelisp.data.errors.Heap;
import org.jelisp.data.errors.Signals;
import org.jelisp.data.lists.ListBuilder;
import org.jelisp.data.lists.ListWalker;
import org.jelisp.data.lists.Lists;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.Primitive;

/** Copying, joining and reversing lists and arrays alike. */
public final class Sequences {
  private Sequences() {}

  /** Returns the elements of a list, vector, string or bool-vector in a new array. */
  public static Object[] elements(Object sequence) {
    if (Lists.isList(sequence)) {
      return Lists.toArray(sequence);
    }
    if (sequence instanceof LispVector vector) {
      return vector.items.clone();
    }
    if (!(sequence instanceof LispString || sequence instanceof BoolVector)) {
      throw Signals.wrongType("sequencep", sequence);
    }
    Object[] elements = new Object[Lengths.length(sequence)];
    for (int i = 0; i < elements.length; i++) {
      elements[i] = Vectors.aref(sequence, i);
    }
    return elements;
  }

  /** Return the element of SEQUENCE at index N. */
  @Primitive("elt")
  static Object elt(Object sequence, Object n) {
    if (Lists.isList(sequence)) {
      return Conses.nth(n, sequence);
    }
    if (!Vectors.isArray(sequence)) {
      throw Signals.wrongType("sequencep", sequence);
    }
    return Vectors.aref(sequence, Expect.fixnum(n));
  }

  /** Return a list of the elements of SEQUENCES. The last is not copied, but becomes its tail. */
  @Primitive("append")
  static Object append(Interpreter lisp, Object... sequences) {
    if (sequences.length == 0) {
      return NIL;
    }
    ListBuilder joined = new ListBuilder();
    for (int i = 0; i < sequences.length - 1; i++) {
      if (Lists.isList(sequences[i])) {
        lisp.budget().spend(addElements(joined, sequences[i]));
      } else {
        for (Object element : elements(sequences[i])) {
          lisp.budget().step();
          joined.add(element);
        }
      }
    }
    return joined.build(sequences[sequences.length - 1]);
  }

  /** Returns how many elements it added. */
  private static int addElements(ListBuilder builder, Object list) {
    int count = 0;
    var walk = new ListWalker(list);
    for (; walk.nextCons(); count++) {
      builder.add(walk.car());
    }
    Lists.requireNil(walk.rest());
    return count;
  }

  /** Join LISTS by changing the last cdr of each, and return the result. */
  @Primitive("nconc")
  static Object nconc(Object... lists) {
    Object joined = NIL;
    Cons end = null;
    for (int i = 0; i < lists.length; i++) {
      Object list = lists[i];
      if (end == null) {
        joined = list;
      } else {
        end.cdr = list;
      }
      if (list != NIL && i < lists.length - 1) {
        var walk = new ListWalker(Cons.from(list));
        while (walk.nextCons()) {
          end = walk.cell();
        }
      }
    }
    return joined;
  }

  /** Return a new vector of the elements of SEQUENCES. */
  @Primitive("vconcat")
  static Object vconcat(Interpreter lisp, Object... sequences) {
    Object[][] parts = new Object[sequences.length][];
    long total = 0;
    for (int i = 0; i < parts.length; i++) {
      parts[i] = elements(sequences[i]);
      lisp.budget().spend(parts[i].length);
      total += parts[i].length;
    }
    Object[] joined = new Object[Heap.fitting(total, Heap.SLOT_BYTES)];
    int filled = 0;
    for (Object[] part : parts) {
      System.arraycopy(part, 0, joined, filled, part.length);
      filled += part.length;
    }
    return new LispVector(joined);
  }

  /** Return a new list, array or record with the same elements as SEQUENCE. */
  @Primitive("copy-sequence")
  public static Object copy(Object sequence) {
    if (Lists.isList(sequence)) {
      ListBuilder copy = new ListBuilder();
      addElements(copy, sequence);
      return copy.build();
    }
    if (sequence instanceof LispString string) {
      return string.substring(0, string.length());
    }
    if (sequence instanceof LispRecord record) {
      return new LispRecord(record.items.clone());
    }
    if (sequence instanceof BoolVector vector) {
      return new BoolVector(vector.length(), (BitSet) vector.bits.clone());
    }
    if (sequence instanceof CharTable table) {
      CharTable copy = new CharTable(NIL, 0, NIL);
      copy.restore(table.contents());
      return copy;
    }
    return new LispVector(elements(sequence));
  }

  /** Return a new sequence with the elements of SEQUENCE in the opposite order. */
  @Primitive("reverse")
  static Object reverse(Object sequence) {
    if (Lists.isList(sequence)) {
      Object reversed = NIL;
      var walk = new ListWalker(sequence);
      while (walk.nextCons()) {
        reversed = new Cons(walk.car(), reversed);
      }
      Lists.requireNil(walk.rest());
      return reversed;
    }
    if (sequence instanceof LispString string) {
      int[] codes = new int[string.length()];
      for (int i = 0; i < codes.length; i++) {
        codes[i] = string.charAt(codes.length - 1 - i);
      }
      return LispString.ofChars(codes, 0, codes.length, string.isMultibyte());
    }
    if (!(sequence instanceof LispVector || sequence instanceof BoolVector)) {
      throw Signals.wrongType("sequencep", sequence);
    }
    return nreverse(copy(sequence));
  }

  /** Return SEQUENCE in the opposite order, reusing its storage unless it is a string. */
  @Primitive("nreverse")
  static Object nreverse(Object sequence) {
    if (Lists.isList(sequence)) {
      return relinkBackwards(sequence);
    }
    if (sequence instanceof LispString) {
      return reverse(sequence);
    }
    if (!(sequence instanceof LispVector || sequence instanceof BoolVector)) {
      throw Signals.wrongType("arrayp", sequence);
    }
    for (int low = 0, high = Lengths.length(sequence) - 1; low < high; low++, high--) {
      Object displaced = Vectors.aref(sequence, low);
      Vectors.aset(sequence, low, Vectors.aref(sequence, high));
      Vectors.aset(sequence, high, displaced);
    }
    return sequence;
  }

  private static Object relinkBackwards(Object list) {
    Object reversed = NIL;
    Object rest = list;
    while (rest instanceof Cons cell) {
      rest = cell.cdr;
      // Reversing the links of any cycle leads back to the first cons.
      if (rest == list) {
        throw Signals.of("circular-list", list);
      }
      cell.cdr = reversed;
      reversed = cell;
    }
    if (rest != NIL) {
      throw Signals.wrongType("listp", list);
    }
    return reversed;
  }
}
