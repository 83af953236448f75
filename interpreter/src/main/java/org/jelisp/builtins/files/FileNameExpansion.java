package org.jelisp.builtins.files;

import org.jelisp.builtins.system.Users;
import org.jelisp.data.LispString;
import org.jelisp.data.Symbol;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.Opt;
import org.jelisp.eval.Primitive;
import org.jspecify.annotations.Nullable;

/** Makes file names absolute. */
public final class FileNameExpansion {
  private final Interpreter lisp;
  private final Symbol defaultDirectory;

  public FileNameExpansion(Interpreter lisp) {
    this.lisp = lisp;
    this.defaultDirectory = lisp.intern("default-directory");
  }

  /**
   * Return NAME as an absolute file name without "." and ".." parts. A relative one is taken in
   * DIRECTORY, by default `default-directory'. A leading ~ or ~USER is that home directory.
   */
  @Primitive("expand-file-name")
  public String expand(String name, @Opt @Nullable Object directory) {
    FileAccess.checkName(name);
    String rooted = rooted(name);
    if (rooted == null) {
      String base = directory == null ? currentDirectory() : expandDirectory(directory);
      rooted = name.isEmpty() ? FileNames.withoutSlash(base) : FileNames.withSlash(base) + name;
    }
    return FileNames.normalize(rooted);
  }

  /** Return t if FILENAME begins with a slash or names a home directory. */
  @Primitive("file-name-absolute-p")
  public boolean isAbsolute(String filename) {
    return rooted(filename) != null;
  }

  private String expandDirectory(Object directory) {
    return directory instanceof LispString ? expand(directory.toString(), null) : "/";
  }

  private String currentDirectory() {
    String name =
        lisp.valueOrNil(defaultDirectory) instanceof LispString value ? value.toString() : "/";
    FileAccess.checkName(name);
    String rooted = rooted(name);
    return rooted == null ? "/" + name : rooted;
  }

  /** Returns the name beginning with a slash, or null if it is relative. */
  private @Nullable String rooted(String name) {
    if (!name.startsWith("~")) {
      return name.startsWith("/") ? name : null;
    }
    int end = (name + "/").indexOf('/');
    String home = lisp.part(Users.class).home(name.substring(1, end));
    if (home == null) {
      return null;
    }
    return end == name.length() ? home : FileNames.withSlash(home) + name.substring(end + 1);
  }
}
