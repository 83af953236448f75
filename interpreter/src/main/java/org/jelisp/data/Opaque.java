package org.jelisp.data;

/** A Lisp value with no read syntax. */
public interface Opaque {
  /** Returns the name that {@code type-of} gives. */
  String typeName();

  /** Returns what the printer puts between {@code #<} and {@code >}. */
  String describe();
}
