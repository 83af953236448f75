package org.jelisp.inspect.setup;

import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jelisp.builtins.files.FileAccess;
import org.jelisp.builtins.files.FileErrors;
import org.jelisp.builtins.files.FileNames;
import org.jelisp.builtins.system.Environment;
import org.jelisp.eval.Interpreter;
import org.jspecify.annotations.Nullable;

/**
 * The files from which Emacs starts. File names are absolute.
 *
 * @param directory `user-emacs-directory', with its slash
 * @param spelling the same as Lisp sees it, which may begin with a tilde
 * @param initFile the init file; if there is none, the one that Emacs would create
 */
public record Setup(
    String directory, String spelling, @Nullable String earlyInitFile, String initFile) {
  /** Where a system's own package manager installs Emacs packages. */
  public static final List<String> SYSTEM_PACKAGES =
      List.of("/usr/local/share/emacs/site-lisp/elpa", "/usr/share/emacs/site-lisp/elpa");

  private static final List<String> USER_PACKAGES =
      List.of("elpa", "straight/build", "elpaca/builds");

  private static final List<String> MANAGED =
      List.of("elpa", "straight", "elpaca", "quelpa", "el-get");

  private static final List<String> STATE =
      List.of("var", "transient", "eln-cache", "package-quickstart.el");

  /** Finds the user's set-up. Ask before loading any code, which could change the answer. */
  public static Setup find(Interpreter lisp) {
    FileAccess access = lisp.part(FileAccess.class);
    String classic = access.absolute("~/.emacs.d/");
    String dotEmacs = access.absolute("~/.emacs");
    String spelling = xdgFolder(lisp);
    String xdg = access.absolute(spelling);
    // ~/.emacs.el alone does not keep Emacs from the XDG folder.
    if (!exists(classic) && !exists(dotEmacs) && exists(xdg)) {
      return of(xdg, spelling, xdg + "init.el", xdg + "init");
    }
    return of(classic, "~/.emacs.d/", dotEmacs, dotEmacs, classic + "init");
  }

  /** Returns the set-up in a directory, and signals if there is no such directory. */
  public static Setup in(Interpreter lisp, String directory) {
    FileAccess access = lisp.part(FileAccess.class);
    if (!Files.isDirectory(access.forReading(directory))) {
      throw FileErrors.missing("Opening init directory", directory);
    }
    String home = FileNames.withSlash(access.absolute(directory));
    return of(home, home, home + "init.el", home + "init", home + ".emacs");
  }

  /** Returns the set-up of which {@code name} is the directory or an init file, if there is one. */
  public static @Nullable Setup named(Interpreter lisp, String name) {
    String file = lisp.part(FileAccess.class).absolute(name);
    Setup usual = find(lisp);
    if (usual.isNamedBy(file)) {
      return usual;
    }
    boolean isDirectory = Files.isDirectory(FileAccess.pathOf(file));
    String directory = isDirectory ? file : Objects.requireNonNull(FileNames.directory(file));
    Setup there = exists(directory) ? in(lisp, directory) : usual;
    // A file called "init" is seldom Lisp, outside the usual place.
    return there.isNamedBy(file) && !there.initFile.endsWith("/init") ? there : null;
  }

  private boolean isNamedBy(String file) {
    return hasFiles()
        && (FileNames.withSlash(file).equals(directory)
            || file.equals(initFile)
            || file.equals(earlyInitFile));
  }

  /** Returns the other files that Emacs would take for the init file, were it not for this one. */
  public List<String> rivalInitFiles(Interpreter lisp) {
    return Stream.of("~/.emacs.el", "~/.emacs", "~/.emacs.d/init.el", xdgFolder(lisp) + "init.el")
        .map(lisp.part(FileAccess.class)::absolute)
        .filter(
            file -> !file.equals(initFile) && isFile(file) && find(lisp).initFile.equals(initFile))
        .toList();
  }

  private static String xdgFolder(Interpreter lisp) {
    String base = lisp.part(Environment.class).setting("XDG_CONFIG_HOME");
    return Objects.requireNonNullElse(base, "~/.config") + "/emacs/";
  }

  public boolean hasInitFile() {
    return isFile(initFile);
  }

  /** Tells whether Emacs would load anything. */
  public boolean hasFiles() {
    return hasInitFile() || earlyInitFile != null;
  }

  /** Returns the folders of the packages that are installed in the usual places. */
  public List<String> packageFolders(Interpreter lisp) {
    List<String> folders = new ArrayList<>();
    Stream.concat(USER_PACKAGES.stream().map(place -> directory + place), SYSTEM_PACKAGES.stream())
        .forEach(place -> folders.addAll(lisp.part(LibraryFolders.class).packagesIn(place)));
    return folders;
  }

  /** Tells whether a package manager put a file or folder there, as against the user. */
  public boolean isInstalled(String file) {
    return isIn(file, MANAGED);
  }

  /** Tells whether a file or folder holds what Emacs and packages note down between sessions. */
  public boolean isState(String file) {
    return isIn(file, STATE);
  }

  private boolean isIn(String file, List<String> places) {
    return file.startsWith(directory)
        && places.contains(file.substring(directory.length()).split("/", 2)[0]);
  }

  private static Setup of(String directory, String spelling, String toCreate, String... initNames) {
    return new Setup(
        directory,
        spelling,
        firstOf(directory + "early-init"),
        Objects.requireNonNullElse(firstOf(initNames), toCreate));
  }

  private static @Nullable String firstOf(String... libraries) {
    return Stream.of(libraries)
        .flatMap(library -> Stream.of(library + ".el", library))
        .filter(Setup::isFile)
        .findFirst()
        .orElse(null);
  }

  /** A broken link counts, so that it is reported and not passed over. */
  private static boolean isFile(String name) {
    Path path = FileAccess.pathOf(name);
    return Files.exists(path, LinkOption.NOFOLLOW_LINKS) && !Files.isDirectory(path);
  }

  private static boolean exists(String name) {
    return Files.exists(FileAccess.pathOf(name));
  }
}
