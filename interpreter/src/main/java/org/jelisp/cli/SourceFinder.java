package org.jelisp.cli;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.jelisp.builtins.files.FileAccess;
import org.jelisp.builtins.files.FileErrors;
import org.jelisp.data.errors.Signals;
import org.jelisp.eval.Interpreter;
import org.jelisp.inspect.setup.Setup;

/** Finds the Lisp sources that an argument of the command line stands for. */
final class SourceFinder {
  private SourceFinder() {}

  /** Returns, for the absolute name of each file, its name by way of {@code argument}. */
  static Map<String, String> find(Interpreter lisp, String argument) {
    FileAccess access = lisp.part(FileAccess.class);
    Path path = access.forReading(argument);
    if (!Files.isDirectory(path)) {
      return Map.of(access.absolute(argument), argument);
    }
    Map<String, String> found = new LinkedHashMap<>();
    Setup setup = Setup.named(lisp, argument);
    search(
        access,
        file -> setup != null && (setup.isInstalled(file) || setup.isState(file)),
        argument.equals(".") ? "./" : argument.endsWith("/") ? argument : argument + "/",
        found);
    if (setup != null && setup.hasInitFile()) {
      found.putIfAbsent(setup.initFile(), setup.initFile());
    }
    if (found.isEmpty()) {
      throw Signals.of("file-error", "No .el files in directory", argument);
    }
    return found;
  }

  /** A directory's own files come first, since those below it, such as tests, build on them. */
  private static void search(
      FileAccess access, Predicate<String> foreign, String directory, Map<String, String> found) {
    List<String> subdirectories = new ArrayList<>();
    for (Path entry : entries(access.forReading(directory), directory)) {
      String fullName = FileAccess.nameOf(entry);
      String name = fullName.replaceAll("/$", "").replaceAll("(?s).*/", "");
      if (name.startsWith(".") || foreign.test(fullName)) {
        continue;
      }
      if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
        subdirectories.add(directory + name + "/");
      } else if (isSource(name) && Files.isRegularFile(entry)) {
        found.put(
            access.absolute(directory + name),
            (directory.startsWith("./") ? directory.substring(2) : directory) + name);
      }
    }
    subdirectories.forEach(subdirectory -> search(access, foreign, subdirectory, found));
  }

  private static List<Path> entries(Path directory, String name) {
    List<Path> entries = new ArrayList<>();
    try (DirectoryStream<Path> stream = Files.newDirectoryStream(directory)) {
      stream.forEach(entries::add);
    } catch (IOException e) {
      throw FileErrors.signal("Opening directory", e, name);
    } catch (DirectoryIteratorException e) {
      throw FileErrors.signal("Reading directory", Objects.requireNonNull(e.getCause()), name);
    }
    // Without the suffix, a package's main file sorts before its parts.
    entries.sort(Comparator.comparing(entry -> entry.toString().replaceAll("\\.el$", "")));
    return entries;
  }

  /** Package managers generate the other two kinds. */
  private static boolean isSource(String name) {
    return name.endsWith(".el") && !name.endsWith("-autoloads.el") && !name.endsWith("-pkg.el");
  }
}
