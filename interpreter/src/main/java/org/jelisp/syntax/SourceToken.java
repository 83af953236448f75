package org.jelisp.syntax;

import org.antlr.v4.runtime.CommonToken;

/** A token that copies its text out of the input only when asked for it. */
final class SourceToken extends CommonToken {
  private static final long serialVersionUID = 1;

  private final transient Input input;

  SourceToken(int type, Input input, int start, int end) {
    super(type);
    this.input = input;
    this.start = start;
    this.stop = end - 1;
  }

  @Override
  public String getText() {
    return input.substring(start, stop + 1);
  }
}
