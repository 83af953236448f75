package org.jelisp.regex;

/** A condition on a position, which matches no text. */
enum Anchor {
  LINE_START,
  LINE_END,
  TEXT_START,
  TEXT_END,
  POINT,
  WORD_BOUNDARY,
  NOT_WORD_BOUNDARY,
  WORD_START,
  WORD_END,
  SYMBOL_START,
  SYMBOL_END;

  boolean usesSyntax() {
    return switch (this) {
      case LINE_START, LINE_END, TEXT_START, TEXT_END, POINT -> false;
      default -> true;
    };
  }
}
