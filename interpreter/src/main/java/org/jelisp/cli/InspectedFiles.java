package org.jelisp.cli;

import java.nio.file.Files;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jelisp.builtins.diagnostics.BriefPrinting;
import org.jelisp.builtins.diagnostics.TerminalText;
import org.jelisp.builtins.files.FileAccess;
import org.jelisp.data.errors.LispSignal;
import org.jelisp.eval.Interpreter;
import org.jelisp.export.FileLabels;
import org.jelisp.inspect.Inspector;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The files that options and check work on, for a subcommand to take in with {@code @Mixin}. */
final class InspectedFiles {
  private static final long NANOS_BETWEEN_REPORTS = Duration.ofSeconds(2).toNanos();

  @Option(
      names = {"-L", "--directory"},
      paramLabel = "DIR",
      description = "Look for required libraries in DIR.")
  List<String> libraryDirectories = new ArrayList<>();

  @Option(
      names = {"-v", "--verbose"},
      description = "List the forms that were skipped.")
  boolean verbose;

  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description = "A Lisp file, or a directory to search for .el files.")
  List<String> arguments = new ArrayList<>();

  /** For each file's absolute name, its name as the user would write it. */
  private final Map<String, String> files = new LinkedHashMap<>();

  private final Set<String> homes = new LinkedHashSet<>();

  /** Inspects the files in turn. If one cannot be read, says so and returns false. */
  boolean inspect(Interpreter lisp) {
    try {
      for (String argument : arguments) {
        files.putAll(SourceFinder.find(lisp, argument));
      }
      files.keySet().forEach(file -> homes.add(file.substring(0, file.lastIndexOf('/') + 1)));
      BatchActions actions = new BatchActions(lisp);
      for (String directory : libraryDirectories) {
        if (!Files.isDirectory(
            lisp.part(FileAccess.class).forReading(directory.replaceFirst("^:", "")))) {
          lisp.host()
              .printError(
                  "jelisp: warning: -L " + TerminalText.harmless(directory) + " is no directory\n");
        }
        actions.addDirectory(directory);
      }
      homes.forEach(home -> actions.addDirectory(":" + home));
      inspectInTurn(lisp);
      return true;
    } catch (LispSignal unreadable) {
      lisp.host()
          .printError(
              "jelisp: "
                  + TerminalText.harmless(
                      BriefPrinting.message(lisp, unreadable.error(lisp.obarray())))
                  + "\n");
      return false;
    }
  }

  List<String> absoluteNames() {
    return List.copyOf(files.keySet());
  }

  FileLabels labels() {
    return new FileLabels(files);
  }

  /**
   * Tells whether a file is in or below the directory of a named one, and so of the same package.
   */
  boolean isNearby(String file) {
    return homes.stream().anyMatch(file::startsWith);
  }

  private void inspectInTurn(Interpreter lisp) {
    long lastReport = System.nanoTime();
    int number = 0;
    for (Map.Entry<String, String> file : files.entrySet()) {
      number++;
      if (System.nanoTime() - lastReport > NANOS_BETWEEN_REPORTS) {
        lastReport = System.nanoTime();
        lisp.host()
            .printError(
                "Inspecting file "
                    + number
                    + " of "
                    + files.size()
                    + ": "
                    + TerminalText.harmless(file.getValue())
                    + "\n");
      }
      lisp.part(Inspector.class).inspectFile(file.getKey());
    }
  }
}
