package org.jelisp.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jelisp.builtins.diagnostics.TerminalText;
import org.jelisp.builtins.files.FileAccess;
import org.jelisp.builtins.files.FileErrors;
import org.jelisp.builtins.system.Terminal;
import org.jelisp.catalog.BundledCatalog;
import org.jelisp.catalog.Catalog;
import org.jelisp.catalog.CatalogMaker;
import org.jelisp.catalog.NameKind;
import org.jelisp.catalog.PersonalCatalog;
import org.jelisp.data.LispString;
import org.jelisp.eval.Interpreter;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

/** The subcommand {@code catalog}. */
@Command(
    name = "catalog",
    description = {
      "Learn the options, faces and functions of your own Emacs.",
      "Runs it once, under -Q and with a temporary home. From then on, configurations are"
          + " judged by that Emacs."
    })
final class CatalogCommand implements Callable<Integer> {
  private static final Duration PATIENCE = Duration.ofMinutes(5);
  private static final int FAILED = 2;

  @ParentCommand @Nullable RootCommand root;

  @ArgGroup Action action = new Action();

  private boolean isLineOpen;
  private int quartersShown;

  static final class Action {
    @Option(
        names = "--emacs",
        paramLabel = "PROGRAM",
        description = "The Emacs to ask (default: emacs).")
    String program = "emacs";

    @Option(names = "--forget", description = "Delete what was learnt, and go by Emacs 30 again.")
    boolean forget;
  }

  @Override
  public Integer call() throws InterruptedException {
    Interpreter lisp = Objects.requireNonNull(root).lisp();
    Path file = PersonalCatalog.location(lisp);
    try {
      return action.forget ? forget(lisp, file) : learn(lisp, file);
    } catch (CatalogMaker.Failure failure) {
      return fail(lisp, file, String.valueOf(failure.getMessage()));
    } catch (IOException failure) {
      return fail(lisp, file, "cannot write " + file + ": " + FileErrors.reason(failure));
    }
  }

  private static int forget(Interpreter lisp, Path file) throws IOException {
    String result = Files.deleteIfExists(file) ? "Deleted " + file : "There is no " + file;
    String version = BundledCatalog.NEWEST.version();
    lisp.host().print(harmless(result) + ". The catalog is that of Emacs " + version + ".\n");
    return 0;
  }

  private int learn(Interpreter lisp, Path file)
      throws CatalogMaker.Failure, IOException, InterruptedException {
    Object found =
        action.program.contains("/")
            ? LispString.of(action.program)
            : lisp.call("executable-find", LispString.of(action.program));
    if (!(found instanceof LispString name)) {
      return fail(
          lisp, file, "there is no program ‘" + action.program + "’ on PATH; name it with --emacs");
    }
    Path emacs = lisp.part(FileAccess.class).forReading(name.toString());
    Catalog catalog =
        new CatalogMaker(emacs, PATIENCE, (done, total) -> show(lisp, done, total)).make(file);
    closeLine(lisp);
    String summary =
        "Emacs %s has %d variables, %d functions and %d faces in %d libraries.\nSaved as %s."
            .formatted(
                catalog.version(),
                catalog.names(NameKind.VARIABLE, "").size(),
                catalog.names(NameKind.FUNCTION, "").size(),
                catalog.names(NameKind.FACE, "").size(),
                catalog.names(NameKind.LIBRARY, "").size(),
                file);
    lisp.host().print(harmless(summary) + "\n");
    return 0;
  }

  /** A terminal gets one line that counts up, and a log a line for each quarter. */
  private void show(Interpreter lisp, int done, int total) {
    String text = "Loading Emacs's libraries: " + done + " of " + total;
    int quarters = 4 * done / Math.max(total, 1);
    if (Terminal.isOutput()) {
      isLineOpen = true;
      lisp.host().printError("\r" + text);
    } else if (quarters > quartersShown) {
      quartersShown = quarters;
      lisp.host().printError(text + "\n");
    }
  }

  private void closeLine(Interpreter lisp) {
    lisp.host().printError(isLineOpen ? "\n" : "");
    isLineOpen = false;
  }

  private int fail(Interpreter lisp, Path file, String problem) {
    closeLine(lisp);
    String kept = Files.exists(file) ? "The earlier catalog stays in use.\n" : "";
    lisp.host().printError("jelisp catalog: " + harmless(problem) + "\n" + kept);
    return FAILED;
  }

  private static String harmless(String text) {
    return text.lines().map(TerminalText::harmless).collect(Collectors.joining("\n"));
  }
}
