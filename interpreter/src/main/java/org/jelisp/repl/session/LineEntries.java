package org.jelisp.repl.session;

import org.jelisp.data.Obarray;
import org.jelisp.data.errors.LispSignal;
import org.jelisp.syntax.Input;
import org.jelisp.syntax.ReadContext;
import org.jelisp.syntax.Reader;
import org.jspecify.annotations.Nullable;

/**
 * Gathers lines into entries, taking another line only when the reader needs it to finish a form.
 */
public final class LineEntries {
  /** A source of lines. */
  public interface Lines {
    /**
     * Returns a line without its newline, or null at the end. It {@code continues} an open form or
     * not.
     */
    @Nullable String next(boolean continues);
  }

  /** Leaves the reader when the lines so far are dropped. */
  private static final class Restart extends RuntimeException {
    Restart() {
      super(null, null, false, false);
    }
  }

  private final Obarray obarray;
  private final Lines lines;
  private final StringBuilder text = new StringBuilder();
  private boolean exhausted;
  private volatile boolean abandoned;

  public LineEntries(Obarray obarray, Lines lines) {
    this.obarray = obarray;
    this.lines = lines;
  }

  /** Returns the next entry, which only the end of input leaves unfinished, or null after that. */
  public @Nullable String next() {
    text.setLength(0);
    takeLine();
    while (!text.isEmpty() && Command.startOf(text.toString()) == null) {
      try {
        readForms();
        break;
      } catch (Restart expected) {
        // The text is now the first line of a new entry.
      }
    }
    return text.isEmpty() ? null : text.substring(0, text.length() - 1);
  }

  /** Drops the lines before the one that is being waited for. Any thread may call this. */
  public void abandon() {
    abandoned = true;
  }

  private void readForms() {
    Reader reader = new Reader(new ReadContext(obarray), this::charAt, 0, 0);
    try {
      for (int at = formAfter(0); at < text.length(); at = formAfter(reader.offset())) {
        reader.nextRequired();
      }
    } catch (LispSignal expected) {
      // The session reads the entry again, and reports what is wrong with it.
    }
  }

  /** Skips blanks and comments here, where the reader would wait for another line. */
  private int formAfter(int offset) {
    int at = offset;
    while (at < text.length() && (text.charAt(at) <= ' ' || text.charAt(at) == ';')) {
      at = text.charAt(at) == ';' ? text.indexOf("\n", at) : at + 1;
    }
    return at;
  }

  /** Half a surrogate pair stands for a letter, which is all that matters to where forms end. */
  private int charAt(int offset) {
    if (offset >= text.length() && takeLine()) {
      throw new Restart();
    }
    if (offset >= text.length()) {
      return Input.END;
    }
    return text.charAt(offset);
  }

  /** Appends a line if there is one, and tells whether it has replaced those before it. */
  private boolean takeLine() {
    String line = exhausted ? null : lines.next(!text.isEmpty());
    boolean replaces = abandoned;
    abandoned = false;
    if (replaces) {
      text.setLength(0);
    }
    exhausted = line == null;
    if (line != null) {
      text.append(line).append('\n');
    }
    return replaces;
  }
}
