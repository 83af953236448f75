package org.jelisp.builtins.buffers;

import static org.jelisp.data.Symbol.NIL;

import org.jelisp.data.CharTable;
import org.jelisp.data.Cons;
import org.jelisp.data.Symbol;
import org.jelisp.data.buffers.Buffer;
import org.jelisp.eval.Interpreter;
import org.jspecify.annotations.Nullable;

/** The syntax of the current buffer's characters, for the length of one scan. */
public final class SyntaxView {
  final Buffer buffer;
  final int min;
  final int max;
  final CharTable table;
  private final Interpreter lisp;

  /** The text property that overrides the table, or null if none does. */
  private final @Nullable Symbol override;

  /** The position from which syntax properties may not be in place yet. */
  private int unpropertized = Integer.MAX_VALUE;

  public SyntaxView(Interpreter lisp) {
    this.lisp = lisp;
    buffer = lisp.currentBuffer();
    min = buffer.pointMin();
    max = buffer.pointMax();
    table = lisp.part(SyntaxTables.class).current();
    override = isOn("parse-sexp-lookup-properties") ? lisp.intern("syntax-table") : null;
    if (override != null && isOn("syntax-propertize-function")) {
      unpropertized = min;
    }
  }

  boolean isOn(String variable) {
    return lisp.valueOrNil(lisp.intern(variable)) != NIL;
  }

  boolean readsProperties() {
    return override != null;
  }

  /** Returns the syntax code of the character after a position. */
  public int code(int position) {
    int character = buffer.charAfter(position);
    if (override == null) {
      return Syntax.codeOf(table.get(character));
    }
    if (position >= unpropertized) {
      lisp.call("syntax-propertize", position + 1L);
      unpropertized =
          Math.max(
              position + 1, Region.position(lisp.value(lisp.intern("syntax-propertize--done"))));
    }
    Object entry = lisp.part(PropertyLookup.class).ofText(buffer, position, override);
    return Syntax.codeOf(
        entry instanceof Cons
            ? entry
            : (entry instanceof CharTable own ? own : table).get(character));
  }

  public int classAt(int position) {
    return Syntax.classOf(code(position));
  }

  /** Tells whether an odd number of escapes precedes the character after a position. */
  boolean isQuoted(int position) {
    int first = position;
    while (first > min && Syntax.quotesNext(code(first - 1))) {
      first--;
    }
    return (position - first) % 2 == 1;
  }

  /** Tells whether the two characters from a position on start a comment. */
  boolean startsCommentPair(int position) {
    return position + 1 < max
        && Syntax.has(code(position), Syntax.STARTS_FIRST)
        && Syntax.has(code(position + 1), Syntax.STARTS_SECOND);
  }

  /** Tells whether the character before a position could be the last of a comment. */
  boolean mayEndComment(int position) {
    int code = code(position - 1);
    return Syntax.classOf(code) == Syntax.COMMENT_END
        || Syntax.classOf(code) == Syntax.COMMENT_FENCE
        || (Syntax.has(code, Syntax.ENDS_SECOND)
            && position - 2 >= min
            && Syntax.has(code(position - 2), Syntax.ENDS_FIRST));
  }
}
