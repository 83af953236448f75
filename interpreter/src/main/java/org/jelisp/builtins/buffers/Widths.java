package org.jelisp.builtins.buffers;

import static org.jelisp.data.Symbol.NIL;

import org.jelisp.data.CharTable;
import org.jelisp.data.Cons;
import org.jelisp.data.LispString;
import org.jelisp.data.LispVector;
import org.jelisp.data.Symbol;
import org.jelisp.data.errors.Signals;
import org.jelisp.data.text.CharWidths;
import org.jelisp.data.text.Chars;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.Opt;
import org.jelisp.eval.Primitive;
import org.jspecify.annotations.Nullable;

/** The widths in columns of characters and strings, as the current buffer would show them. */
public final class Widths {
  private final Interpreter lisp;
  private final Symbol tabWidth;
  private final Symbol controlArrow;
  private final Symbol bufferTable;
  private final Symbol standardTable;
  private final Symbol widthTable;

  public Widths(Interpreter lisp) {
    this.lisp = lisp;
    tabWidth = lisp.intern("tab-width");
    controlArrow = lisp.intern("ctl-arrow");
    bufferTable = lisp.intern("buffer-display-table");
    standardTable = lisp.intern("standard-display-table");
    widthTable = lisp.intern("char-width-table");
  }

  public int tabWidth() {
    return lisp.valueOrNil(tabWidth) instanceof Long width && width > 0 && width <= 1000
        ? width.intValue()
        : 8;
  }

  /** Return how many columns CHAR takes; a tab takes `tab-width'. */
  @Primitive("char-width")
  public int of(int character) {
    return of(character, displayTable());
  }

  /** Return how many columns STRING takes, or its part from FROM to TO. */
  @Primitive("string-width")
  public int of(LispString string, @Opt Object from, Object to) {
    int start = index(from, 0, string);
    int end = index(to, string.length(), string);
    if (start < 0 || start > end || end > string.length()) {
      throw Signals.argsOutOfRange(string, from, to);
    }
    CharTable glyphs = displayTable();
    int width = 0;
    for (int i = start; i < end; i++) {
      width += of(string.charAt(i), glyphs);
    }
    return width;
  }

  private static int index(Object value, int fallback, LispString string) {
    if (value instanceof Long index) {
      return Region.saturate(index < 0 ? index + string.length() : index);
    }
    if (value != NIL) {
      throw Signals.wrongType("integerp", value);
    }
    return fallback;
  }

  @Nullable CharTable displayTable() {
    Object own = lisp.valueOrNil(bufferTable);
    return (own == NIL ? lisp.valueOrNil(standardTable) : own) instanceof CharTable table
        ? table
        : null;
  }

  int of(int character, @Nullable CharTable displayTable) {
    if (displayTable == null || !(displayTable.get(character) instanceof LispVector glyphs)) {
      return plain(character);
    }
    int width = 0;
    for (Object glyph : glyphs.items) {
      Object code = glyph instanceof Cons withFace ? withFace.car : glyph;
      width += code instanceof Long number ? plain(number.intValue() & Chars.MAX) : 0;
    }
    return width;
  }

  private int plain(int character) {
    if (character >= 0x80) {
      // Until Lisp asks for the table, it cannot have changed it.
      boolean consult = !widthTable.has(Symbol.LAZY_VALUE);
      return consult
              && lisp.valueOrNil(widthTable) instanceof CharTable table
              && table.get(character) instanceof Long width
          ? width.intValue()
          : CharWidths.of(character);
    }
    if (character >= ' ' && character < 0x7F) {
      return 1;
    }
    return switch (character) {
      case '\t' -> tabWidth();
      case '\n' -> 0;
      default -> lisp.valueOrNil(controlArrow) == NIL ? 4 : 2;
    };
  }

  /** Return a new char-table of the usual width of each character. */
  @Primitive("display--make-width-table")
  static CharTable makeTable() {
    CharTable table = new CharTable(NIL, 0, 1L);
    int first = 0;
    for (int next = 1; next <= Chars.MAX + 1; next++) {
      if (next > Chars.MAX || CharWidths.of(next) != CharWidths.of(first)) {
        table.set(first, next - 1, (long) CharWidths.of(first));
        first = next;
      }
    }
    return table;
  }
}
