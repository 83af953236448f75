package org.jelisp.ui.layout;

/** A part of a page that is laid out by itself, and only when it is to be seen. */
public interface Section {
  void render(Sheet sheet);

  /** Returns an action that brings back the editors which it has now, should it drop them. */
  default Runnable checkpoint() {
    return () -> {};
  }
}
