package org.jelisp.builtins.strings;

import org.jelisp.eval.Interpreter;

/** The syntax classes of characters, by the standard syntax table. */
public final class CharSyntax {
  private static final int WORD = 2;

  public CharSyntax(Interpreter lisp) {}

  public int classOf(int c) {
    if (c >= 0x80 || Character.isLetterOrDigit(c) || c == '$' || c == '%') {
      return WORD;
    }
    return Character.isWhitespace(c) ? 0 : "_-+*/&|<=>".indexOf(c) >= 0 ? 3 : 1;
  }

  public boolean isWord(int c) {
    return classOf(c) == WORD;
  }
}
