package org.jelisp.builtins.printing;

import org.jelisp.data.LispString;
import org.jelisp.data.errors.Signals;

/** One %-sequence of a format string: {@code %[FIELD$][FLAGS][WIDTH][.PRECISION]CONVERSION}. */
final class Directive {
  static final int ABSENT = -1;
  private static final int MAX_NUMBER = 1 << 28;

  int field = ABSENT;
  boolean leftAligned;
  boolean zeroPadded;
  boolean alternate;

  /** What stands before a number that is not negative. */
  String plusSign = "";

  final int width;
  int precision = ABSENT;
  final int conversion;

  /** The index just after the sequence. */
  int end;

  private final LispString template;

  /** Parses the sequence whose percent sign is at {@code start}. */
  Directive(LispString template, int start) {
    this.template = template;
    end = start + 1;
    int leading = number();
    if (end > start + 1 && peek() == '$') {
      field = leading;
      end++;
    } else {
      end = start + 1;
    }
    while (takeFlag()) {
      end++;
    }
    width = number();
    if (peek() == '.') {
      end++;
      precision = number();
    }
    conversion = peek();
    end++;
  }

  private boolean takeFlag() {
    switch (peek()) {
      case '-' -> leftAligned = true;
      case '0' -> zeroPadded = true;
      case '#' -> alternate = true;
      case '+' -> plusSign = "+";
      case ' ' -> plusSign = plusSign.isEmpty() ? " " : plusSign;
      default -> {
        return false;
      }
    }
    return true;
  }

  private int number() {
    long value = 0;
    for (; peek() >= '0' && peek() <= '9'; end++) {
      value = value * 10 + peek() - '0';
      if (value > MAX_NUMBER) {
        throw Signals.error("Maximum string size exceeded");
      }
    }
    return (int) value;
  }

  private int peek() {
    if (end == template.length()) {
      throw Signals.error("Format string ends in middle of format specifier");
    }
    return template.charAt(end);
  }
}
