package org.jelisp.syntax;

import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.misc.Interval;

/** Presents an {@link Input} to ANTLR's lexer. */
final class InputCursor implements CharStream {
  private static final int NO_BREAK_SPACE = 0xA0;

  /**
   * ANTLR caches its decisions for ASCII only, and each costs much the first time. So one character
   * stands in for all those that the grammar does not tell apart.
   */
  private static final int ORDINARY = 'z';

  private final Input input;
  private int offset;

  InputCursor(Input input, int offset) {
    this.input = input;
    this.offset = offset;
  }

  @Override
  public int LA(int distance) {
    if (distance != 1) {
      throw new IllegalArgumentException("The lexer sees one character at a time");
    }
    int character = input.charAt(offset);
    if (character < 0x80) {
      return character;
    }
    return character == NO_BREAK_SPACE ? ' ' : ORDINARY;
  }

  @Override
  public void consume() {
    offset = input.after(offset);
  }

  @Override
  public int index() {
    return offset;
  }

  @Override
  public void seek(int index) {
    offset = index;
  }

  @Override
  public String getText(Interval interval) {
    return input.substring(interval.a, interval.b + 1);
  }

  /** The input may be a stream, whose end is known only once it is reached. */
  @Override
  public int size() {
    return Integer.MAX_VALUE;
  }

  @Override
  public int mark() {
    return 0;
  }

  @Override
  public void release(int marker) {}

  @Override
  public String getSourceName() {
    return UNKNOWN_SOURCE_NAME;
  }
}
