package org.jelisp.cli;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import org.jelisp.builtins.diagnostics.TerminalText;
import org.jelisp.builtins.files.FileAccess;
import org.jelisp.eval.Interpreter;
import org.jelisp.inspect.setup.LibraryFolders;

/** What -L does for the commands that inspect: a folder of packages stands for those in it. */
final class LibraryDirectories {
  private LibraryDirectories() {}

  /** Extends `load-path', and returns the absolute names of the folders. */
  static List<String> add(Interpreter lisp, List<String> directories) {
    BatchActions actions = new BatchActions(lisp);
    List<String> added = new ArrayList<>();
    for (String directory : directories) {
      String last = directory.startsWith(":") ? ":" : "";
      String name = directory.substring(last.length());
      LibraryFolders.Expansion expansion = lisp.part(LibraryFolders.class).expand(name);
      if (!Files.isDirectory(lisp.part(FileAccess.class).forReading(name))) {
        warn(lisp, directory, "is no directory");
      } else if (!expansion.complete()) {
        warn(
            lisp,
            directory,
            "is too large; only %d folders in it were searched"
                .formatted(LibraryFolders.MOST_FOLDERS));
      }
      expansion.folders().forEach(folder -> actions.addDirectory(last + folder));
      added.addAll(expansion.folders());
    }
    return added;
  }

  private static void warn(Interpreter lisp, String directory, String problem) {
    lisp.host()
        .printError(
            "jelisp: warning: -L " + TerminalText.harmless(directory) + " " + problem + "\n");
  }
}
