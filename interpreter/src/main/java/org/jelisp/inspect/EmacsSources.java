package org.jelisp.inspect;

import java.nio.file.Files;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jelisp.builtins.files.FileAccess;
import org.jelisp.catalog.Declarer;
import org.jelisp.eval.Interpreter;
import org.jelisp.inspect.setup.Library;

/** Knows copies of Emacs's own libraries on `load-path': {@code lisp.part(EmacsSources.class)}. */
public final class EmacsSources {
  private static final Pattern CORE =
      Pattern.compile(
          "cl|cl-.*|eieio.*|pcase|seq|map|gv|macroexp|nadvice|subr-x|rx|inline|let-alist|ert"
              + "|wid-edit|cus-edit|easy-mmode|derived|backquote|byte-run|bytecomp");

  private final Interpreter lisp;
  private final Map<String, Boolean> emacsFolders = new HashMap<>();

  public EmacsSources(Interpreter lisp) {
    this.lisp = lisp;
  }

  /**
   * Tells whether a file gives way to the bundled library or the catalog: it is one that the
   * interpreter itself rests on, or it is part of Emacs's own Lisp.
   */
  public boolean givesWay(String file) {
    int start = file.lastIndexOf('/') + 1;
    String name = Library.nameOf(file);
    return (lisp.library().contains(name)
            || lisp.part(Declarer.class).catalog().library(name) != null)
        && (CORE.matcher(name).matches() || isInEmacsTree(file.substring(0, start)));
  }

  private boolean isInEmacsTree(String folder) {
    return emacsFolders.computeIfAbsent(
        folder,
        each ->
            Stream.of("", "../", "../../", "../../../")
                .flatMap(up -> Stream.of("subr.el", "subr.el.gz", "subr.elc").map(up::concat))
                .anyMatch(name -> Files.exists(FileAccess.pathOf(folder + name))));
  }
}
