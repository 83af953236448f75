package org.jelisp.ui.themes;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jelisp.builtins.system.Environment;
import org.jelisp.data.LispString;
import org.jelisp.data.Symbol;
import org.jelisp.data.lists.Lists;
import org.jelisp.eval.Interpreter;
import org.jspecify.annotations.Nullable;

/** Finds the themes that come with Emacs, in the places where it is commonly installed. */
final class InstalledThemes {
  private static final List<String> DATA_FOLDERS =
      List.of(
          "/usr/local/share/emacs/*/etc",
          "/usr/share/emacs/*/etc",
          "/opt/homebrew/share/emacs/*/etc",
          "/Applications/Emacs.app/Contents/Resources/etc");

  private InstalledThemes() {}

  /**
   * Returns the theme's file in $EMACSDATA or else in the newest Emacs of a place, if any has it.
   */
  static @Nullable String fileOf(Interpreter lisp, Symbol theme) {
    return Stream.concat(
            Stream.of(lisp.part(Environment.class).text("EMACSDATA")), DATA_FOLDERS.stream())
        .filter(folder -> !folder.isEmpty())
        .map(folder -> LispString.of(folder + "/themes/" + theme.name() + "-theme.el"))
        .flatMap(
            pattern ->
                Lists.elements(lisp.call("file-expand-wildcards", pattern)).stream()
                    .map(Object::toString)
                    .sorted(Comparator.reverseOrder()))
        .findFirst()
        .orElse(null);
  }
}
