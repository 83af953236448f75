package org.jelisp.builtins.printing;

import org.jelisp.data.LispString;
import org.jelisp.data.text.LispStringBuilder;

/** How the grave accents and apostrophes in a message are shown. */
enum QuotingStyle {
  CURVE('‘', '’'),
  STRAIGHT('\'', '\''),
  GRAVE('`', '\'');

  private final char open;
  private final char close;

  QuotingStyle(char open, char close) {
    this.open = open;
    this.close = close;
  }

  int translate(int character) {
    return character == '`' ? open : character == '\'' ? close : character;
  }

  LispString translate(LispString text) {
    LispStringBuilder result = new LispStringBuilder();
    for (int i = 0; i < text.length(); i++) {
      result.append(translate(text.multibyteCharAt(i)));
    }
    return result.build();
  }
}
