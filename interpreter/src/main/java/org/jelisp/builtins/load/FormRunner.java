package org.jelisp.builtins.load;

import org.jelisp.data.SourceMap;

/** Decides how each top-level form of a source file is run: it may skip it, or catch its errors. */
public interface FormRunner {
  /**
   * Runs one form by calling {@code evaluation}, which expands its macros and evaluates it. {@code
   * place} is where the form begins.
   */
  void run(Object form, SourceMap.Place place, Runnable evaluation);
}
