package org.jelisp.eval;

import java.util.List;

/** The Lisp libraries that come with the interpreter, by file name without {@code .el}. */
public interface BundledLibrary {
  boolean contains(String name);

  /** Evaluates the library's forms. */
  void load(String name);

  List<String> names();
}
