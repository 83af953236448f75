package org.jelisp.check;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jelisp.builtins.files.FileAccess;
import org.jelisp.builtins.load.SourceFiles;
import org.jelisp.data.Symbol;
import org.jelisp.data.errors.LispSignal;
import org.jelisp.inspect.Forms;

/** Looks for a name in the text of a package, whose forms may never have run here. */
public final class PackageText {
  private PackageText() {}

  /** Returns the top-level forms of a file that hold a symbol; none if it cannot be read whole. */
  public static List<Object> formsMentioning(Evidence evidence, Symbol name, String file) {
    List<Object> forms = new ArrayList<>();
    try {
      for (Object form : evidence.formsOf(file)) {
        if (Forms.find(form, part -> part == name) != null) {
          forms.add(form);
        }
      }
    } catch (LispSignal unreadable) {
      return List.of();
    }
    return forms;
  }

  /** Tells whether another library of the file's folder may hold the name. */
  public static boolean isMentionedBeside(
      Evidence evidence, Symbol name, String file, Predicate<String> excepted) {
    String folder = file.substring(0, file.lastIndexOf('/') + 1);
    try (Stream<Path> siblings = Files.list(FileAccess.pathOf(folder))) {
      return siblings
          .map(FileAccess::nameOf)
          .filter(
              other ->
                  other.matches(".*(?<!-autoloads)\\.el(\\.gz)?")
                      && !other.equals(file)
                      && !excepted.test(other))
          .anyMatch(
              other ->
                  evidence.lisp.part(SourceFiles.class).read(other).text().contains(name.name()));
    } catch (IOException | LispSignal unreadable) {
      return true;
    }
  }
}
