package org.jelisp.repl.session;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jelisp.builtins.diagnostics.TerminalText;
import org.jelisp.builtins.files.FileAccess;
import org.jelisp.eval.Interpreter;

/** Lists the files whose names continue a string. */
final class FileCompletions {
  private FileCompletions() {}

  /** The arguments and the results are as they are written within a string. */
  static List<Suggestion> in(Interpreter lisp, String directory, String prefix) {
    Path folder = lisp.part(FileAccess.class).forReading(directory.replaceAll("\\\\(.)", "$1"));
    List<Suggestion> found = new ArrayList<>();
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
      for (Path entry : entries) {
        String full = FileAccess.nameOf(entry);
        String name =
            full.substring(full.lastIndexOf('/') + 1).replace("\\", "\\\\").replace("\"", "\\\"");
        boolean hidden = name.startsWith(".") && prefix.isEmpty();
        if (name.startsWith(prefix) && !hidden && TerminalText.harmless(name).equals(name)) {
          found.add(new Suggestion(Files.isDirectory(entry) ? name + "/" : name, null));
        }
      }
    } catch (IOException | DirectoryIteratorException noDirectory) {
      // Most strings are not file names.
    }
    found.sort(Comparator.comparing(Suggestion::text));
    return found;
  }
}
