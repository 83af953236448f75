package org.jelisp.inspect.startup;

import static org.jelisp.data.Symbol.NIL;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jelisp.builtins.load.Loader;
import org.jelisp.builtins.load.SourceFiles;
import org.jelisp.eval.Interpreter;
import org.jelisp.inspect.Inspector;
import org.jelisp.inspect.setup.Occurrence;

/** Evaluates single forms of libraries that are not loaded. */
final class LibraryForms {
  private final Interpreter lisp;
  private final Map<String, String> texts = new HashMap<>();

  /** The forms that have run, each as its file and offset. */
  private final Set<List<Object>> evaluated = new HashSet<>();

  LibraryForms(Interpreter lisp) {
    this.lisp = lisp;
  }

  /** Evaluates the top-level form in which a name is declared, once. */
  void evaluate(Occurrence name) {
    if (!passOver(name)) {
      return;
    }
    Pending.withdrawFrom(lisp.intern(name.name()));
    lisp.part(Inspector.class)
        .computeOr(
            NIL,
            () -> {
              String text =
                  texts.computeIfAbsent(
                      name.file(), file -> lisp.part(SourceFiles.class).read(file).text());
              lisp.part(Loader.class).loadForm(name.file(), text, name.offset());
              return NIL;
            });
  }

  /** Keeps a name's form from being evaluated here, and tells whether it still could have been. */
  boolean passOver(Occurrence name) {
    return evaluated.add(List.of(name.file(), name.offset()));
  }
}
