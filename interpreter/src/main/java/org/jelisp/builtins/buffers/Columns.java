package org.jelisp.builtins.buffers;

import static org.jelisp.data.Symbol.NIL;
import static org.jelisp.data.Symbol.T;

import org.jelisp.data.CharTable;
import org.jelisp.data.Symbol;
import org.jelisp.data.buffers.Buffer;
import org.jelisp.data.errors.Expect;
import org.jelisp.data.text.Chars;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.Opt;
import org.jelisp.eval.Primitive;

/** Primitives that measure and make horizontal positions. */
public final class Columns {
  private final Interpreter lisp;
  private final Widths widths;
  private final Symbol useTabs;

  public Columns(Interpreter lisp) {
    this.lisp = lisp;
    widths = lisp.part(Widths.class);
    useTabs = lisp.intern("indent-tabs-mode");
  }

  /** A walk along the line of point that counts columns. */
  private final class Walk {
    final Buffer buffer = lisp.currentBuffer();
    int position = Lines.start(buffer, buffer.point());
    int column;
    int previousColumn;

    /** Goes on until a position, a column or the end of the line is reached. */
    Walk until(int limit, long goal) {
      int tab = widths.tabWidth();
      CharTable glyphs = widths.displayTable();
      Invisibility invisibility =
          PropertyLookup.hasAny(buffer) ? lisp.part(Invisibility.class) : null;
      for (; position < limit && buffer.charAfter(position) != '\n'; position++) {
        if (invisibility != null && invisibility.hides(buffer, position)) {
          continue;
        }
        if (column >= goal) {
          break;
        }
        int character = buffer.charAfter(position);
        previousColumn = column;
        column +=
            character == '\t'
                ? tab - column % tab
                : widths.of(buffer.isMultibyte() ? character : Chars.fromByte(character), glyphs);
      }
      return this;
    }
  }

  /** Return the column of point; the first is 0. */
  @Primitive("current-column")
  public int current() {
    return new Walk().until(lisp.currentBuffer().point(), Long.MAX_VALUE).column;
  }

  /** Return the column of the first character of this line that is not a space or a tab. */
  @Primitive("current-indentation")
  int indentation() {
    Walk walk = new Walk();
    Buffer buffer = walk.buffer;
    int text = walk.position;
    while (text < buffer.pointMax()
        && (buffer.charAfter(text) == ' ' || buffer.charAfter(text) == '\t')) {
      text++;
    }
    return walk.until(text, Long.MAX_VALUE).column;
  }

  /**
   * Move to COLUMN of this line, or as near as possible, and return the column reached. With FORCE,
   * split a tab that spans COLUMN; if FORCE is t, also lengthen a short line.
   */
  @Primitive("move-to-column")
  int moveTo(Object column, @Opt Object force) {
    long goal = Expect.wholeNumber(column);
    Buffer buffer = lisp.currentBuffer();
    Walk walk = new Walk().until(buffer.pointMax(), goal);
    buffer.setPoint(walk.position);
    if (force != NIL && walk.column > goal && buffer.charAfter(walk.position - 1) == '\t') {
      Edits edits = lisp.part(Edits.class);
      buffer.setPoint(walk.position - 1);
      edits.insert(Insertion.repeated(lisp, ' ', goal - walk.previousColumn), true, false);
      int reached = buffer.point();
      edits.delete(reached, reached + 1);
      indentTo(walk.column, NIL);
      buffer.setPoint(reached);
      return (int) goal;
    }
    return force == T && walk.column < goal ? indentTo(goal, NIL) : walk.column;
  }

  /**
   * Insert blanks up to COLUMN, but at least MINIMUM columns of them; return the column reached.
   * Use tabs where they fit if `indent-tabs-mode' is non-nil.
   */
  @Primitive("indent-to")
  int indentTo(long column, @Opt Object minimum) {
    int from = current();
    int goal =
        Region.saturate(Math.max(column, from + (minimum == NIL ? 0 : Expect.fixnum(minimum))));
    int tab = widths.tabWidth();
    Edits edits = lisp.part(Edits.class);
    if (lisp.valueOrNil(useTabs) != NIL && goal / tab > from / tab) {
      edits.insert(Insertion.repeated(lisp, '\t', goal / tab - from / tab), true, false);
      from = goal - goal % tab;
    }
    edits.insert(Insertion.repeated(lisp, ' ', goal - from), true, false);
    return goal;
  }
}
