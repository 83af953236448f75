package org.jelisp.builtins.strings;

import org.jelisp.builtins.buffers.Syntax;
import org.jelisp.builtins.buffers.SyntaxTables;
import org.jelisp.eval.Interpreter;

/** The syntax classes that the current buffer's table gives to the characters of a string. */
public final class CharSyntax {
  private final SyntaxTables tables;

  public CharSyntax(Interpreter lisp) {
    tables = lisp.part(SyntaxTables.class);
  }

  public int classOf(int c) {
    return Syntax.classOf(Syntax.codeOf(tables.current().get(c)));
  }

  public boolean isWord(int c) {
    return classOf(c) == Syntax.WORD;
  }
}
