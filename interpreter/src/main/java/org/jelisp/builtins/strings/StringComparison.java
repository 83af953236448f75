package org.jelisp.builtins.strings;

import static org.jelisp.data.Symbol.NIL;
import static org.jelisp.data.Symbol.T;

import org.jelisp.data.Cons;
import org.jelisp.data.LispString;
import org.jelisp.data.Symbol;
import org.jelisp.data.errors.Expect;
import org.jelisp.data.lists.ListWalker;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.Opt;
import org.jelisp.eval.Primitive;

/** Primitives that compare strings. */
public final class StringComparison {
  private final Interpreter lisp;
  private final CaseTables caseTables;

  public StringComparison(Interpreter lisp) {
    this.lisp = lisp;
    this.caseTables = lisp.part(CaseTables.class);
  }

  /** Returns a string itself, and the name of a symbol. */
  public static LispString textOf(Object value) {
    return value instanceof Symbol symbol ? LispString.of(symbol.name()) : LispString.from(value);
  }

  /** Return t if the strings or symbols S1 and S2 have the same characters. */
  @Primitive("string-equal")
  static boolean equal(Object s1, Object s2) {
    return textOf(s1).sameText(textOf(s2));
  }

  /** Return t if the string or symbol STRING1 comes before STRING2 by character codes. */
  @Primitive("string-lessp")
  static boolean less(Object string1, Object string2) {
    return compare(textOf(string1), textOf(string2)) < 0;
  }

  /** Return t if the string or symbol STRING1 comes after STRING2 by character codes. */
  @Primitive("string-greaterp")
  static boolean greater(Object string1, Object string2) {
    return less(string2, string1);
  }

  /** Orders two strings by character codes. */
  public static int compare(LispString a, LispString b) {
    String left = a.compact();
    String right = b.compact();
    if (left != null && right != null) {
      return left.compareTo(right);
    }
    for (int i = 0; i < Math.min(a.length(), b.length()); i++) {
      if (a.charAt(i) != b.charAt(i)) {
        return a.charAt(i) - b.charAt(i);
      }
    }
    return a.length() - b.length();
  }

  /**
   * Compare STR1 from START1 to END1 with STR2 from START2 to END2, in any case if IGNORE-CASE.
   * Return t if they are the same. Otherwise return one more than the number of characters that
   * agree, negated if the first is the lesser.
   */
  @Primitive("compare-strings")
  Object compareStrings(
      LispString str1,
      Object start1,
      Object end1,
      LispString str2,
      Object start2,
      Object end2,
      @Opt boolean ignoreCase) {
    Span left = clampedSpan(str1, start1, end1);
    Span right = clampedSpan(str2, start2, end2);
    int shorter = Math.min(left.length(), right.length());
    int agreed = agreement(str1, left.start(), str2, right.start(), shorter, ignoreCase);
    int order =
        agreed == shorter
            ? left.length() - right.length()
            : key(str1, left.start() + agreed, ignoreCase)
                - key(str2, right.start() + agreed, ignoreCase);
    return order == 0 ? T : (Object) (Integer.signum(order) * (agreed + 1L));
  }

  private static Span clampedSpan(LispString string, Object start, Object end) {
    int length = string.length();
    boolean beyond = end instanceof Long index && index > length;
    return Span.of(string, length, start, beyond ? (Object) (long) length : end);
  }

  /** Returns how many of the {@code count} characters from the two starts on agree. */
  public int agreement(
      LispString a, int aStart, LispString b, int bStart, int count, boolean anyCase) {
    int agreed = 0;
    while (agreed < count && key(a, aStart + agreed, anyCase) == key(b, bStart + agreed, anyCase)) {
      agreed++;
    }
    return agreed;
  }

  private int key(LispString string, int index, boolean anyCase) {
    int character = string.multibyteCharAt(index);
    return anyCase ? caseTables.current().upcase(character) : character;
  }

  /** Tells whether {@code part} stands in {@code whole} at {@code index}. */
  public boolean occursAt(LispString part, LispString whole, int index, boolean anyCase) {
    int count = part.length();
    return index >= 0
        && count <= whole.length() - index
        && agreement(part, 0, whole, index, count, anyCase) == count;
  }

  /** Return t if STRING starts with PREFIX, in any case if IGNORE-CASE. */
  @Primitive("string-prefix-p")
  boolean isPrefix(Object prefix, Object string, @Opt boolean ignoreCase) {
    return lengthOf(prefix) <= lengthOf(string)
        && occursAt(LispString.from(prefix), LispString.from(string), 0, ignoreCase);
  }

  /** Return t if STRING ends with SUFFIX, in any case if IGNORE-CASE. */
  @Primitive("string-suffix-p")
  boolean isSuffix(Object suffix, Object string, @Opt boolean ignoreCase) {
    int index = lengthOf(string) - lengthOf(suffix);
    return index >= 0
        && occursAt(LispString.from(suffix), LispString.from(string), index, ignoreCase);
  }

  /** Lengths are compared before types are, so that nil counts as too short to have an affix. */
  private int lengthOf(Object sequence) {
    return sequence instanceof LispString string
        ? string.length()
        : (int) Expect.fixnum(lisp.call("length", sequence));
  }

  /**
   * Return the first element of LIST that is, or whose car is, a string or symbol with the text of
   * KEY; in any case if CASE-FOLD.
   */
  @Primitive("assoc-string")
  Object assocString(Object key, Object list, @Opt boolean caseFold) {
    for (var walk = new ListWalker(list); walk.nextCons(); ) {
      Object name = walk.car() instanceof Cons entry ? entry.car : walk.car();
      if ((name instanceof LispString || name instanceof Symbol)
          && same(textOf(key), textOf(name), caseFold)) {
        return walk.car();
      }
    }
    return NIL;
  }

  private boolean same(LispString a, LispString b, boolean anyCase) {
    return a.length() == b.length() && occursAt(a, b, 0, anyCase);
  }

  /**
   * Return the fewest insertions, deletions and substitutions that turn STRING1 into STRING2. They
   * are of characters, or of bytes if BYTECOMPARE.
   */
  @Primitive("string-distance")
  int distance(LispString string1, LispString string2, @Opt boolean bytecompare) {
    int[] from = (bytecompare ? Multibyte.asUnibyte(string1) : string1).toChars();
    int[] to = (bytecompare ? Multibyte.asUnibyte(string2) : string2).toChars();
    int[] costs = new int[to.length + 1];
    for (int j = 0; j < costs.length; j++) {
      costs[j] = j;
    }
    for (int character : from) {
      lisp.budget().spend(1 + to.length / 16);
      int diagonal = costs[0]++;
      for (int j = 0; j < to.length; j++) {
        int substitution = diagonal + (character == to[j] ? 0 : 1);
        diagonal = costs[j + 1];
        costs[j + 1] = Math.min(substitution, Math.min(costs[j], diagonal) + 1);
      }
    }
    return costs[to.length];
  }
}
