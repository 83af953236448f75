package org.jelisp.regex;

/** What a match asks of the interpreter that runs it. */
public interface MatchContext {
  /** Returns the syntax class, numbered as in a syntax table, of {@code c} at {@code position}. */
  int syntaxClass(int c, int position);

  boolean hasCategory(int c, int category);

  /** Called now and then during a long match, which it may end by throwing. */
  void step();
}
