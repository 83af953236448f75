package org.jelisp.regex;

/** The one-to-one case mappings of characters. */
public interface CaseMap {
  int upcase(int c);

  int downcase(int c);

  /** Returns the one character that stands for all the case variants of {@code c}. */
  int fold(int c);
}
