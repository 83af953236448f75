package org.jelisp.builtins.search;

import org.jelisp.builtins.buffers.SyntaxView;
import org.jelisp.regex.MatchContext;

/** The context of a match in a buffer whose text properties can override its syntax table. */
record PropertyContext(SyntaxView view, MatchContext plain) implements MatchContext {
  @Override
  public int syntaxClass(int c, int position) {
    return view.classAt(position + 1);
  }

  @Override
  public boolean hasCategory(int c, int category) {
    return plain.hasCategory(c, category);
  }

  @Override
  public void step() {
    plain.step();
  }
}
