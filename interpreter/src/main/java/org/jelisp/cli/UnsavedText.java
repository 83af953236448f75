package org.jelisp.cli;

import java.io.IOException;
import org.jelisp.builtins.files.FileAccess;
import org.jelisp.builtins.files.FileErrors;
import org.jelisp.builtins.files.TextFile;
import org.jelisp.builtins.load.SourceFiles;
import org.jelisp.eval.Interpreter;

/** Standard input, taken for what the file with an absolute name would hold once it is saved. */
record UnsavedText(String file, TextFile text) {
  static UnsavedText read(Interpreter lisp, String name) {
    try {
      return new UnsavedText(
          lisp.part(FileAccess.class).absolute(name), TextFile.read(lisp.host().in(), name));
    } catch (IOException failure) {
      throw FileErrors.signal("Reading standard input", failure, name);
    }
  }

  void substituteIn(Interpreter lisp) {
    lisp.part(SourceFiles.class).substitute(file, text);
  }
}
