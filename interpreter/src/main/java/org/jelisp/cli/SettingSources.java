package org.jelisp.cli;

import java.util.Set;
import org.jelisp.builtins.files.FileAccess;
import org.jelisp.custom.file.CustomFile;
import org.jelisp.eval.Interpreter;
import org.jelisp.inspect.setup.Setup;
import org.jelisp.inspect.startup.PackageLoader;
import org.jelisp.inspect.startup.Startup;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;

/**
 * The options that say where declarations and saved settings come from, for a subcommand to take in
 * with {@code @Mixin}.
 */
final class SettingSources {
  @Mixin LoadOptions declarations = new LoadOptions();
  @Mixin CustomFileOption customFile = new CustomFileOption();
  @Mixin InitOption init = new InitOption();

  private @Nullable CustomFile named;

  /**
   * Inspects the configuration, if one is asked for, and then the libraries. Of the installed
   * packages only what bears on the {@code wanted} names is sure to be evaluated.
   */
  void load(Interpreter lisp, Set<String> wanted) {
    named = !init.isGiven() || customFile.name != null ? customFile.file(lisp) : null;
    if (!init.isGiven()) {
      init.hintIfUnused(lisp);
      declarations.inspectIn(lisp);
      return;
    }
    Setup setup = init.find(lisp);
    Startup startup = lisp.part(Startup.class);
    startup.prepare(setup, LibraryDirectories.add(lisp, declarations.directories));
    startup.run(wanted);
    lisp.part(PackageLoader.class).withoutDeferring(() -> declarations.inspectLibraries(lisp));
  }

  /** Signals the first fault that keeps a file of the configuration from being read. */
  void requireReadable(Interpreter lisp) {
    if (init.isGiven()) {
      lisp.part(Startup.class).requireReadable();
    }
  }

  /**
   * Returns the file of saved settings that is not a part of the configuration, if there is one.
   */
  @Nullable CustomFile separateFile() {
    return named;
  }

  /** Returns the file to save to, once all is loaded. Signals if the configuration has none. */
  CustomFile file(Interpreter lisp) {
    return named != null
        ? named
        : new CustomFile(lisp, FileAccess.pathOf(lisp.part(Startup.class).savingFile()));
  }
}
