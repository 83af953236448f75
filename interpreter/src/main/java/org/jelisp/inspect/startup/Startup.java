package org.jelisp.inspect.startup;

import static org.jelisp.data.Symbol.NIL;
import static org.jelisp.data.Symbol.T;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jelisp.builtins.diagnostics.BriefPrinting;
import org.jelisp.builtins.diagnostics.TerminalText;
import org.jelisp.builtins.files.FileAccess;
import org.jelisp.builtins.load.Loader;
import org.jelisp.builtins.load.SourceFiles;
import org.jelisp.data.LispString;
import org.jelisp.data.Symbol;
import org.jelisp.data.errors.LispSignal;
import org.jelisp.data.errors.Signals;
import org.jelisp.data.lists.Lists;
import org.jelisp.eval.Interpreter;
import org.jelisp.hooks.Hooks;
import org.jelisp.inspect.Inspection;
import org.jelisp.inspect.Inspector;
import org.jelisp.inspect.setup.NameIndex;
import org.jelisp.inspect.setup.Setup;
import org.jelisp.syntax.Reader;
import org.jspecify.annotations.Nullable;

/**
 * Inspects a set-up in the order in which Emacs starts: {@code lisp.part(Startup.class)}. Make it
 * before loading any code.
 */
public final class Startup {
  private static final List<String> CLOSING_HOOKS =
      List.of(
          "after-init-hook", "elpaca-after-init-hook", "emacs-startup-hook", "window-setup-hook");

  private static final List<String> SYSTEM = List.of("/usr/share/", "/usr/local/share/");

  private final Interpreter lisp;
  private final Inspector inspector;
  private final NameIndex index;
  private final PackageLoader packages;
  private final Set<String> ownFiles = new LinkedHashSet<>();
  private final Set<String> libraryFolders = new HashSet<>();
  private @Nullable Setup setup;

  public Startup(Interpreter lisp) {
    this.lisp = lisp;
    this.inspector = lisp.part(Inspector.class);
    this.index = lisp.part(NameIndex.class);
    this.packages = lisp.part(PackageLoader.class);
  }

  /**
   * Puts the installed packages last on `load-path', so that their names can be looked up.
   *
   * @param libraries folders that are on it already, and whose files are not the user's own
   */
  public void prepare(Setup chosen, List<String> libraries) {
    libraryFolders.addAll(libraries);
    setup = chosen;
    Symbol loadPath = lisp.intern("load-path");
    lisp.set(
        loadPath, lisp.call("append", lisp.value(loadPath), strings(chosen.packageFolders(lisp))));
    index.update();
  }

  /**
   * Runs the early init file, the activation of packages, the init file and the start-up hooks. Of
   * the installed packages only what bears on the {@code wanted} names is sure to be evaluated.
   */
  public void run(Set<String> wanted) {
    Setup files = setup();
    packages.defer(library -> isInstalled(library.file()), wanted);
    lisp.part(Loader.class).setShortcut(this::instead);
    lisp.call("require", lisp.intern("jelisp-startup"));
    lisp.call(
        "jelisp-startup--begin", LispString.of(files.spelling()), strings(Setup.SYSTEM_PACKAGES));
    String early = files.earlyInitFile();
    if (early != null) {
      load(early);
      lisp.set(lisp.intern("early-init-file"), LispString.of(early));
    }
    attempt("The packages cannot be activated", "jelisp-startup--activate-packages");
    runHook("before-init-hook");
    if (files.hasInitFile()) {
      load(files.initFile());
    }
    lisp.set(lisp.intern("after-init-time"), lisp.call("current-time"));
    CLOSING_HOOKS.forEach(this::runHook);
    ownFiles.addAll(inspector.inspection().orgFiles());
  }

  /** Signals the first fault that kept one of the user's own files from being read to its end. */
  public void requireReadable() {
    Inspection inspection = inspector.inspection();
    for (Inspection.SyntaxFault fault : inspection.syntaxFaults()) {
      if (ownFiles.contains(fault.place().source().name())) {
        throw Signals.of("user-error", fault.place() + ": " + fault.message());
      }
    }
    // In a file that another loads, such a fault was only that other's failure, or was caught.
    ownFiles.stream().filter(file -> !inspection.isLoaded(file)).forEach(this::readThrough);
  }

  private void readThrough(String file) {
    String text = lisp.part(SourceFiles.class).read(file).text();
    Reader reader = new Reader(lisp.obarray(), text, 0, lisp.sources().add(file, text));
    while (reader.next() != null) {
      // Only a failure matters.
    }
  }

  /** Returns the file in which Emacs would save settings, or signals if it would discard them. */
  public String savingFile() {
    Object customFile = lisp.valueOrNil(lisp.intern("custom-file"));
    FileAccess access = lisp.part(FileAccess.class);
    if (customFile instanceof LispString name) {
      String file = access.absolute(name.toString());
      if (!file.equals("/dev/null")) {
        return file;
      }
    } else if (customFile == NIL) {
      Setup files = setup();
      // Some early init files choose another init file.
      return files.hasInitFile()
              && lisp.value(lisp.intern("user-init-file")) instanceof LispString name
          ? access.absolute(name.toString())
          : files.initFile();
    }
    throw Signals.of(
        "user-error",
        "custom-file is %s, so Emacs keeps no saved settings; name a file with --custom-file"
            .formatted(BriefPrinting.prin1(lisp, customFile)));
  }

  public Setup setup() {
    return Objects.requireNonNull(setup);
  }

  /** Returns the user's own files that have been loaded, in order. */
  public List<String> ownFiles() {
    return List.copyOf(ownFiles);
  }

  /** Tells whether a file is among packages that the configuration keeps in a place of its own. */
  public boolean isMovedPackage(String file) {
    return isBelow(file, "package-user-dir", "/")
        || isBelow(file, "straight-base-dir", "/straight/")
        || isBelow(file, "elpaca-directory", "/");
  }

  private boolean isBelow(String file, String variable, String below) {
    return lisp.valueOrNil(lisp.intern(variable)) instanceof LispString place
        && file.startsWith(lisp.part(FileAccess.class).absolute(place + below));
  }

  private boolean isInstalled(String file) {
    Setup files = setup();
    boolean ofSystem = SYSTEM.stream().anyMatch(file::startsWith);
    return files.isInstalled(file)
        || isMovedPackage(file)
        || (ofSystem && !file.startsWith(files.directory()));
  }

  private @Nullable Runnable instead(String file) {
    if (file.endsWith("/straight.el/bootstrap.el")) {
      return () -> standInFor("straight");
    } else if (file.endsWith("/elpaca-autoloads.el") || file.endsWith("/elpaca.el")) {
      return () -> standInFor("elpaca");
    } else if (isInstalled(file)) {
      return packages.instead(file);
    } else if (!libraryFolders.contains(file.substring(0, file.lastIndexOf('/')))) {
      ownFiles.add(file);
    }
    return null;
  }

  private void standInFor(String manager) {
    lisp.call("require", lisp.intern("jelisp-" + manager));
    lisp.call("jelisp-" + manager + "--activate");
  }

  private void load(String file) {
    ownFiles.add(file);
    lisp.set(lisp.intern("user-init-file"), LispString.of(file));
    inspector.inspectFile(file);
  }

  private void attempt(String what, String function) {
    try {
      inspector.contain(() -> lisp.call(function));
    } catch (LispSignal failure) {
      String cause = BriefPrinting.message(lisp, failure.error(lisp.obarray()));
      lisp.host()
          .printError("jelisp: warning: " + what + ": " + TerminalText.harmless(cause) + "\n");
    }
  }

  private void runHook(String name) {
    Symbol hook = lisp.intern(name);
    List<Hooks.Member> members =
        inspector.computeOr(
            List.of(), () -> lisp.part(Hooks.class).members(hook, lisp.valueOrNil(hook)));
    for (Hooks.Member member : members) {
      if (member.function() != T) {
        inspector.runFor(member.origin(), () -> lisp.call(member.function()));
      }
    }
  }

  private static Object strings(List<String> texts) {
    return Lists.copyOf(texts.stream().<Object>map(LispString::of).toList());
  }
}
