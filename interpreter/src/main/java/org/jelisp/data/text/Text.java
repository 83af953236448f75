package org.jelisp.data.text;

/** Characters addressed from 0: a string, or all of a buffer. */
public interface Text {
  int length();

  int charAt(int index);
}
