package org.jelisp.regex;

import org.jelisp.data.LispString;
import org.jelisp.data.errors.Signals;

/** A position in the characters of a regexp that is being parsed. */
final class PatternCursor {
  private final int[] pattern;
  private int position;

  PatternCursor(int[] pattern) {
    this.pattern = pattern;
  }

  static RuntimeException invalid(String reason) {
    return Signals.of("invalid-regexp", LispString.of(reason));
  }

  boolean atEnd() {
    return position == pattern.length;
  }

  /** Returns the character {@code ahead} places on, or -1 beyond the end. */
  int peek(int ahead) {
    return position + ahead < pattern.length ? pattern[position + ahead] : -1;
  }

  /** Consumes a character, or rejects the regexp with {@code complaint} if none is left. */
  int next(String complaint) {
    if (atEnd()) {
      throw invalid(complaint);
    }
    return pattern[position++];
  }

  int next() {
    return next("Premature end of regular expression");
  }

  boolean accept(char c) {
    boolean found = peek(0) == c;
    position += found ? 1 : 0;
    return found;
  }

  boolean seesEscaped(char c) {
    return peek(0) == '\\' && peek(1) == c;
  }

  boolean acceptEscaped(char c) {
    boolean found = seesEscaped(c);
    position += found ? 2 : 0;
    return found;
  }

  /** Consumes a decimal number up to {@code max}; returns -1 if there is no digit. */
  int number(int max, String complaintIfLarger) {
    long value = -1;
    while (peek(0) >= '0' && peek(0) <= '9') {
      value = Math.max(value, 0) * 10 + (next() - '0');
      if (value > max) {
        throw invalid(complaintIfLarger);
      }
    }
    return (int) value;
  }

  int position() {
    return position;
  }

  void moveTo(int target) {
    position = target;
  }
}
