package org.jelisp.inspect.setup;

import java.util.HashMap;
import java.util.Map;
import org.jelisp.builtins.load.SourceFiles;
import org.jelisp.data.errors.LispSignal;
import org.jelisp.eval.Interpreter;

/** Takes docstrings from the text of libraries, so that a search need not evaluate any of it. */
public final class Docstrings {
  private final Interpreter lisp;

  /** For each file, the docstrings of its top-level forms by where those begin. */
  private final Map<String, Map<Integer, String>> files = new HashMap<>();

  public Docstrings(Interpreter lisp) {
    this.lisp = lisp;
  }

  /** Returns the docstring of a declaration as it is written, or the empty string. */
  public String of(Occurrence declaration) {
    return files
        .computeIfAbsent(declaration.file(), this::read)
        .getOrDefault(declaration.offset(), "");
  }

  private Map<Integer, String> read(String file) {
    Map<Integer, String> docstrings = new HashMap<>();
    try {
      String text = lisp.part(SourceFiles.class).read(file).text();
      Skimmer.of(text)
          .forEach(form -> docstrings.put(form.start, text.substring(form.docStart, form.docEnd)));
      return docstrings;
    } catch (LispSignal removedSinceItWasIndexed) {
      return docstrings;
    }
  }
}
