package org.jelisp.ui.layout;

/** Something that can have the focus. */
public sealed interface Control permits Button, Field {
  /** Returns what is equal from one layout of a page to the next. */
  Object identity();

  /** Returns a line of help, to show while it has the focus. */
  String hint();
}
