package org.jelisp.check.settings;

import java.util.ArrayList;
import java.util.List;
import org.jelisp.data.Cons;
import org.jelisp.data.Symbol;
import org.jelisp.inspect.Forms;
import org.jelisp.inspect.source.Edit;
import org.jelisp.inspect.source.Written;
import org.jspecify.annotations.Nullable;

/** The quotes inside quoted data, as in {@code '('a 'b)}, which become part of the value. */
final class InnerQuotes {
  /** Larger data may be circular. */
  private static final int MAX_CONSES = 10_000;

  private int conses;
  private boolean found;

  private InnerQuotes() {}

  /** Returns a value without the quotes in it, or null if it has none, or holds code. */
  static @Nullable Object without(Object value) {
    if (Forms.find(value, part -> part instanceof Symbol name && name.name().equals("lambda"))
        != null) {
      return null;
    }
    var quotes = new InnerQuotes();
    Object bare = quotes.strip(value);
    return quotes.found && quotes.conses <= MAX_CONSES ? bare : null;
  }

  /** Returns the edits that do to the source of a value what {@link #without} does to it. */
  static List<Edit> removeFrom(Written data) {
    List<Edit> edits = new ArrayList<>();
    Written rest = data;
    while (rest.element(0).isExact()) {
      if (rest.isQuoted()) {
        edits.addAll(rest.removeQuote());

        rest = rest.unquoted();
      } else {
        edits.addAll(removeFrom(rest.element(0)));
        rest = rest.cdr();
      }
    }
    return edits;
  }

  private Object strip(Object value) {
    if (!(value instanceof Cons cell) || ++conses > MAX_CONSES) {
      return value;
    }
    boolean quoted = Forms.isQuoted(cell);
    found |= quoted;
    return quoted ? strip(Forms.unquote(cell)) : new Cons(strip(cell.car), strip(cell.cdr));
  }
}
