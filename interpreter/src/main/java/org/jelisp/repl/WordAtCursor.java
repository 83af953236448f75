package org.jelisp.repl;

import java.util.List;
import org.jline.reader.CompletingParsedLine;

/**
 * Tells JLine that the word to complete runs from {@code start} to the cursor, and needs no
 * quoting.
 */
record WordAtCursor(String line, int start, int cursor) implements CompletingParsedLine {
  @Override
  public String word() {
    return line.substring(start, cursor);
  }

  @Override
  public int wordCursor() {
    return cursor - start;
  }

  @Override
  public int wordIndex() {
    return 0;
  }

  @Override
  public List<String> words() {
    return List.of(word());
  }

  @Override
  public CharSequence escape(CharSequence candidate, boolean complete) {
    return candidate;
  }

  @Override
  public int rawWordCursor() {
    return line.codePointCount(start, cursor);
  }

  @Override
  public int rawWordLength() {
    return rawWordCursor();
  }
}
