package org.jelisp.cli;

import java.util.List;
import java.util.Set;
import org.jelisp.builtins.files.FileAccess;
import org.jelisp.catalog.Catalog;
import org.jelisp.catalog.Declarer;
import org.jelisp.custom.file.CustomFile;
import org.jelisp.custom.themes.KnownThemes;
import org.jelisp.eval.Interpreter;
import org.jelisp.inspect.Inspector;
import org.jelisp.inspect.TopForm;
import org.jelisp.inspect.history.Inquiry;
import org.jelisp.inspect.setup.NameIndex;
import org.jelisp.inspect.setup.Setup;
import org.jelisp.inspect.startup.PackageLoader;
import org.jelisp.inspect.startup.Startup;
import org.jelisp.ui.setup.StandardHooks;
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
  @Mixin EmacsVersionOption version = new EmacsVersionOption();

  private @Nullable CustomFile separate;

  /**
   * Inspects the configuration, if one is asked for, and then the libraries. Of the installed
   * packages nothing is sure to be evaluated.
   */
  void loadForScreen(Interpreter lisp) {
    prepare(lisp);
    StandardHooks.fill(lisp);
    run(lisp, Set.of());
  }

  /** Loads all that bears on one name, the saved settings too, and follows that name meanwhile. */
  Inquiry inquire(Interpreter lisp, String name) {
    prepare(lisp);
    Inquiry inquiry = new Inquiry(lisp, name);
    run(lisp, inquiry.names());
    if (separate != null) {
      lisp.part(Inspector.class).contain(separate::loadKnown);
    }
    inquiry.loadItsLibrary();
    return inquiry;
  }

  /** Returns the absolute names of the loaded files that are the user's own. */
  List<String> ownFiles(Interpreter lisp) {
    return init.isGiven()
        ? lisp.part(Startup.class).ownFiles()
        : lisp.part(Inspector.class).inspection().forms().stream()
            .map(TopForm::file)
            .distinct()
            .toList();
  }

  /** Signals the first fault that keeps a file of the configuration from being read. */
  void requireReadable(Interpreter lisp) {
    if (init.isGiven()) {
      lisp.part(Startup.class).requireReadable();
    }
  }

  /** Returns the file of saved settings that is no part of the configuration, if there is one. */
  @Nullable CustomFile separateFile() {
    return separate;
  }

  /** Returns the file to save to, once all is loaded. Signals if the configuration has none. */
  CustomFile file(Interpreter lisp) {
    return separate != null
        ? separate
        : new CustomFile(lisp, FileAccess.pathOf(lisp.part(Startup.class).savingFile()));
  }

  private void prepare(Interpreter lisp) {
    separate = !init.isGiven() || customFile.name != null ? customFile.file(lisp) : null;
    // Without a configuration there is no owner's Emacs to go by, but that of scripts.
    if (init.isGiven() || version.chosen != null) {
      Catalog catalog = version.catalog(lisp);
      lisp.part(Declarer.class).use(catalog);
      lisp.part(KnownThemes.class).assume(catalog.themes());
    }
    Setup setup = init.isGiven() ? init.find(lisp) : null;
    if (customFile.name == null) {
      init.hintIfUnused(lisp);
    }
    List<String> libraries = LibraryDirectories.add(lisp, declarations.directories);
    if (setup != null) {
      lisp.part(Startup.class).prepare(setup, libraries);
    }
    lisp.part(NameIndex.class).update();
  }

  private void run(Interpreter lisp, Set<String> wanted) {
    if (init.isGiven()) {
      lisp.part(Startup.class).run(wanted);
    }
    lisp.part(PackageLoader.class).withoutDeferring(() -> declarations.inspectLibraries(lisp));
  }
}
