package org.jelisp.repl.session;

/** What a piece of shown text is, which decides its look. */
public enum Role {
  PROMPT,
  ERROR,
  NOTE,
  COMMENT,
  /** A special form or macro at the head of a list. */
  CONTROL,
  STRING,
  KEYWORD,
  /** A number, a character, nil or t. */
  CONSTANT,
  /** The bracket at the cursor, and its partner; the parameter that the cursor is at. */
  PAIRED,
  INVALID
}
