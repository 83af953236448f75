package org.jelisp.inspect.setup;

import static org.jelisp.data.Symbol.NIL;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jelisp.builtins.files.FileAccess;
import org.jelisp.data.LispString;
import org.jelisp.data.errors.LispSignal;
import org.jelisp.eval.Interpreter;

/** Finds the folders for `load-path' in a folder of packages, or in a whole tree of Lisp. */
public final class LibraryFolders {
  /** The folders that a directory stands for. {@code complete} is false if it was too large. */
  public record Expansion(List<String> folders, boolean complete) {}

  /** The most folders that are looked into for one directory. */
  public static final int MOST_FOLDERS = 5000;

  private static final int DEEPEST = 4;
  private static final Pattern VERSIONED = Pattern.compile("(.+?)-([0-9][0-9a-z.]*)");

  /** With {@code wholeTree}, a subdirs.el above has asked for every folder. */
  private record Visit(Folder folder, int depth, boolean wholeTree) {}

  private final Interpreter lisp;

  public LibraryFolders(Interpreter lisp) {
    this.lisp = lisp;
  }

  /**
   * Returns a directory, and then the folders of Lisp below it, the nearest first. Of a package's
   * own subfolders, such as its tests, only those count that are packages themselves.
   */
  public Expansion expand(String directory) {
    Folder root = Folder.read(lisp.part(FileAccess.class).absolute(directory));
    List<String> found = new ArrayList<>(List.of(root.path()));
    Deque<Visit> pending = new ArrayDeque<>(List.of(new Visit(root, 0, false)));
    int seen = 0;
    while (!pending.isEmpty()) {
      Visit visit = pending.remove();
      boolean wholeTree = visit.wholeTree() || visit.folder().hasLibrary("subdirs");
      boolean onlyPackages = !wholeTree && visit.folder().hasLisp();
      List<String> subfolders = visit.folder().subfolders();
      boolean tooMany = seen + subfolders.size() > MOST_FOLDERS;
      for (Folder folder :
          newest(tooMany ? subfolders.subList(0, MOST_FOLDERS - seen) : subfolders)) {
        if (folder.hasLisp() && (!onlyPackages || isPackage(folder))) {
          found.add(folder.path());
        }
        if (visit.depth() + 1 < DEEPEST && (wholeTree || !folder.hasLisp())) {
          pending.add(new Visit(folder, visit.depth() + 1, wholeTree));
        }
      }
      if (tooMany) {
        return new Expansion(found, false);
      }
      seen += subfolders.size();
    }
    return new Expansion(found, true);
  }

  /** Returns the folders of Lisp directly in a directory, with one version of each package. */
  public List<String> packagesIn(String directory) {
    return newest(Folder.read(directory).subfolders()).stream()
        .filter(Folder::hasLisp)
        .map(Folder::path)
        .toList();
  }

  private List<Folder> newest(List<String> paths) {
    Map<String, Folder> byPackage = new LinkedHashMap<>();
    for (String path : paths) {
      Folder folder = Folder.read(path);
      if (!folder.entries().contains(".nosearch")) {
        byPackage.merge(
            isPackage(folder) ? packageName(folder) : path,
            folder,
            (one, other) -> isOlder(one, other) ? other : one);
      }
    }
    return List.copyOf(byPackage.values());
  }

  private static boolean isPackage(Folder folder) {
    String name = packageName(folder);
    return folder.hasLibrary(name)
        || folder.hasLibrary(name + "-pkg")
        || folder.hasLibrary(name + "-autoloads");
  }

  private static String packageName(Folder folder) {
    Matcher parts = VERSIONED.matcher(folder.name());
    return parts.matches() ? parts.group(1) : folder.name();
  }

  /** A folder without a version is a checkout, which is taken for the newest. */
  private boolean isOlder(Folder one, Folder other) {
    Matcher first = VERSIONED.matcher(one.name());
    Matcher second = VERSIONED.matcher(other.name());
    if (!first.matches() || !second.matches()) {
      return first.matches();
    }
    try {
      return lisp.call("version<", LispString.of(first.group(2)), LispString.of(second.group(2)))
          != NIL;
    } catch (LispSignal noVersion) {
      return one.name().compareTo(other.name()) < 0;
    }
  }
}
