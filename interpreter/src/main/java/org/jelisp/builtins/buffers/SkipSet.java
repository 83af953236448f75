package org.jelisp.builtins.buffers;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import org.jelisp.builtins.strings.CaseTables;
import org.jelisp.data.LispString;
import org.jelisp.data.buffers.Buffer;
import org.jelisp.data.errors.Signals;
import org.jelisp.data.text.Chars;
import org.jelisp.eval.Interpreter;
import org.jelisp.regex.CaseMap;
import org.jelisp.regex.NamedClass;

/** The set of characters that an argument of {@code skip-chars-forward} describes. */
final class SkipSet implements IntPredicate {
  private final Interpreter lisp;
  private final boolean negated;
  private final BitSet listed = new BitSet();
  private final List<NamedClass> classes = new ArrayList<>();
  private final int[] description;
  private int next;

  SkipSet(Interpreter lisp, LispString text) {
    this.lisp = lisp;
    description = new int[text.length()];
    for (int i = 0; i < description.length; i++) {
      description[i] = text.multibyteCharAt(i);
    }
    negated = sees(0, '^');
    next = negated ? 1 : 0;
    while (next < description.length) {
      if (!readClass()) {
        readRange();
      }
    }
  }

  private boolean sees(int index, char character) {
    return index < description.length && description[index] == character;
  }

  private boolean readClass() {
    if (!sees(next, '[') || !sees(next + 1, ':')) {
      return false;
    }
    for (int end = next + 2; end < description.length; end++) {
      if (sees(end, ':') && sees(end + 1, ']')) {
        NamedClass named =
            NamedClass.named(LispString.ofChars(description, next + 2, end, true).toString());
        if (named == null) {
          throw Signals.error("Invalid ISO C character class");
        }
        classes.add(named);
        next = end + 2;
        return true;
      }
    }
    return false;
  }

  private void readRange() {
    if (sees(next, '\\') && ++next == description.length) {
      return;
    }
    int first = description[next++];
    int last = first;
    if (sees(next, '-') && next + 1 < description.length) {
      next += sees(next + 1, '\\') && next + 2 < description.length ? 2 : 1;
      last = description[next++];
    }
    if (first <= last) {
      listed.set(first, last + 1);
    }
  }

  /** Tells whether it has the character at a position of the current buffer. */
  @Override
  public boolean test(int position) {
    Buffer buffer = lisp.currentBuffer();
    int character =
        buffer.isMultibyte()
            ? buffer.charAfter(position)
            : Chars.fromByte(buffer.charAfter(position));
    return (listed.get(character) || (!classes.isEmpty() && inClass(character))) != negated;
  }

  private boolean inClass(int character) {
    int syntax =
        Syntax.classOf(Syntax.codeOf(lisp.part(SyntaxTables.class).current().get(character)));
    CaseMap cases = lisp.part(CaseTables.class).current();
    for (NamedClass named : classes) {
      if (named.contains(character, syntax, cases, false)) {
        return true;
      }
    }
    return false;
  }
}
