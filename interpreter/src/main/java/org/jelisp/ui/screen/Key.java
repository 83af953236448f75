package org.jelisp.ui.screen;

/** A key that is no text, named for what it does. */
public enum Key implements Input {
  NEXT,
  PREVIOUS,
  UP,
  DOWN,
  LEFT,
  RIGHT,
  WORD_LEFT,
  WORD_RIGHT,
  HOME,
  END,
  TOP,
  BOTTOM,
  PAGE_UP,
  PAGE_DOWN,
  ENTER,
  ESCAPE,
  BACKSPACE,
  DELETE,
  DELETE_WORD,
  DELETE_NEXT_WORD,
  DELETE_TO_START,
  DELETE_TO_END,
  YANK,
  UNDO,
  NEW_LINE,
  COMPLETE,
  SET,
  SAVE,
  SEARCH,
  HELP,
  LEAVE,

  UNKNOWN
}
