package org.jelisp.cli;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jelisp.builtins.diagnostics.BriefPrinting;
import org.jelisp.builtins.diagnostics.TerminalText;
import org.jelisp.data.errors.LispSignal;
import org.jelisp.eval.Interpreter;
import org.jelisp.export.FileLabels;
import org.jelisp.inspect.Inspector;
import org.jelisp.inspect.setup.Setup;
import org.jelisp.inspect.startup.Startup;
import org.jspecify.annotations.Nullable;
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
      description = "List what was skipped or not judged, and why.")
  boolean verbose;

  @Parameters(
      arity = "0..*",
      paramLabel = "FILE",
      description = "A Lisp or Org file, or a directory to search for .el files.")
  List<String> arguments = new ArrayList<>();

  /** For each file's absolute name, its name as the user would write it. */
  private final Map<String, String> files = new LinkedHashMap<>();

  private final Set<String> homes = new LinkedHashSet<>();

  /** Inspects the files in turn. If one cannot be read, says so and returns false. */
  boolean inspect(Interpreter lisp) {
    return inspect(lisp, null);
  }

  /** With {@code init}, a set-up that it or an argument names is started first. */
  boolean inspect(Interpreter lisp, @Nullable InitOption init) {
    files.clear();
    homes.clear();
    try {
      Setup setup = init == null ? null : init.among(lisp, arguments);
      for (String argument : arguments) {
        files.putAll(SourceFinder.find(lisp, argument));
      }
      files.keySet().forEach(file -> homes.add(file.substring(0, file.lastIndexOf('/') + 1)));
      List<String> libraries = LibraryDirectories.add(lisp, libraryDirectories);
      BatchActions actions = new BatchActions(lisp);
      homes.forEach(home -> actions.addDirectory(":" + home));
      if (setup != null) {
        start(lisp, setup, libraries, init != null && init.isWhole(arguments));
      }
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

  /** Puts the files into the order of their loading; {@code whole} takes in all the user's own. */
  private void start(Interpreter lisp, Setup setup, List<String> libraries, boolean whole) {
    Startup startup = lisp.part(Startup.class);
    startup.prepare(setup, libraries);
    startup.run(Set.of());
    Map<String, String> named = new LinkedHashMap<>(files);
    files.clear();
    for (String file : startup.ownFiles()) {
      // An init file that loads an Org file has little else in it.
      if (whole || named.containsKey(file) || file.endsWith(".org")) {
        files.put(file, named.getOrDefault(file, file));
      }
    }
    named.forEach(files::putIfAbsent);
    // Only now is it known where this configuration keeps its packages.
    files
        .entrySet()
        .removeIf(it -> !arguments.contains(it.getValue()) && startup.isMovedPackage(it.getKey()));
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
