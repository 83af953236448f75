package org.jelisp.ui;

import static org.jelisp.data.Symbol.NIL;
import static org.jelisp.data.Symbol.T;

import org.jelisp.builtins.files.FileAccess;
import org.jelisp.custom.file.CustomFile;
import org.jelisp.data.LispString;
import org.jelisp.eval.Interpreter;
import org.jelisp.ui.pages.Workplace;

/** The workplace of a screen that Lisp code opens, which trusts that code as its caller does. */
record LispWorkplace(Interpreter lisp) implements Workplace {
  /** Returns the file that Lisp names, or else the one that the command line uses. */
  @Override
  public CustomFile file() {
    Object named = lisp.valueOrNil(lisp.intern("custom-file"));
    if (named == NIL) {
      named = lisp.call("custom-file", T);
    }
    String name = named == NIL ? CustomFile.defaultName(lisp) : LispString.from(named).toString();
    return new CustomFile(lisp, lisp.part(FileAccess.class).forWriting(name));
  }

  @Override
  public void confine(Runnable work) {
    work.run();
  }

  @Override
  public boolean isInteractive() {
    return true;
  }
}
