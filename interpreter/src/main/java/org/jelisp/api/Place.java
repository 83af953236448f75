package org.jelisp.api;

/**
 * A place in Lisp source text.
 *
 * @param source the file, or the name given to {@link Elisp#eval(String, String)}
 * @param line counted from 1
 * @param column in characters, counted from 1
 */
public record Place(String source, int line, int column) {
  /** Returns SOURCE:LINE:COLUMN. */
  @Override
  public String toString() {
    return source + ":" + line + ":" + column;
  }
}
