package org.jelisp.builtins.json;

import java.io.Reader;
import org.jelisp.data.errors.LispSignal;
import org.jelisp.data.errors.Signals;
import org.jelisp.data.text.Chars;
import org.jelisp.syntax.Input;

/** Feeds Lisp text to Jackson piece by piece, and turns Jackson's offsets back into places. */
final class JsonSource extends Reader {
  /** Small, so that reading one short value from a large buffer copies little. */
  private static final int PIECE = 256;

  private final Input input;
  private final String name;
  private final StringBuilder seen = new StringBuilder();
  private int inputOffset;
  private int handedOut;

  JsonSource(Input input, int start, String name) {
    this.input = input;
    this.inputOffset = start;
    this.name = name;
  }

  @Override
  public int read(char[] buffer, int offset, int length) {
    int wanted = Math.min(length, PIECE);
    int count = has(handedOut + wanted - 1) ? wanted : seen.length() - handedOut;
    seen.getChars(handedOut, handedOut + count, buffer, offset);
    handedOut += count;
    return count == 0 ? -1 : count;
  }

  @Override
  public void close() {}

  /** Tells whether the text reaches to a {@code char} at {@code index}. */
  boolean has(int index) {
    while (seen.length() <= index && input.charAt(inputOffset) != Input.END) {
      seen.appendCodePoint(Chars.toCodePoint(input.charAt(inputOffset)));
      inputOffset = input.after(inputOffset);
    }
    return index < seen.length();
  }

  int afterBlanks(int start) {
    int index = start;
    while (has(index) && " \t\r\n".indexOf(seen.charAt(index)) >= 0) {
      index++;
    }
    return index;
  }

  /** Returns how many Lisp characters come before {@code index}. */
  int charactersBefore(int index) {
    return seen.codePointCount(0, index);
  }

  private boolean isInWord(int index) {
    return has(index)
        && (Character.isLetterOrDigit(seen.charAt(index))
            || "+-.".indexOf(seen.charAt(index)) >= 0);
  }

  /** Returns an error with the data (MESSAGE SOURCE LINE COLUMN POSITION). */
  LispSignal error(String condition, String problem, int index) {
    boolean atEnd = !has(index);
    int start = index;
    int end = atEnd ? seen.length() : seen.offsetByCodePoints(index, 1);
    if (isInWord(index)) {
      while (start > 0 && isInWord(start - 1)) {
        start--;
      }
      while (isInWord(end)) {
        end++;
      }
    }
    String before = seen.substring(0, end);
    return Signals.of(
        condition,
        problem + " near " + (atEnd ? "end of file" : "'" + before.substring(start) + "'"),
        name,
        before.chars().filter(unit -> unit == '\n').count() + 1,
        before.codePointCount(before.lastIndexOf('\n') + 1, end),
        charactersBefore(end));
  }
}
