package org.jelisp.builtins.files;

import static org.jelisp.data.Symbol.NIL;

import org.jelisp.data.LispString;
import org.jelisp.eval.Primitive;
import org.jspecify.annotations.Nullable;

/** Operations on file names that look at nothing but their text. */
public final class FileNames {
  private FileNames() {}

  /** Return FILENAME up to and including its last slash, or nil if it has none. */
  @Primitive("file-name-directory")
  public static @Nullable String directory(String filename) {
    int end = filename.lastIndexOf('/') + 1;
    return end == 0 ? null : filename.substring(0, end);
  }

  /** Return what follows the last slash of FILENAME. */
  @Primitive("file-name-nondirectory")
  public static String lastPart(String filename) {
    return filename.substring(filename.lastIndexOf('/') + 1);
  }

  /** Return FILE with a slash at its end. */
  @Primitive("file-name-as-directory")
  public static String withSlash(String file) {
    return file.isEmpty() ? "./" : file.endsWith("/") ? file : file + "/";
  }

  /** Return DIRECTORY without the slashes at its end. */
  @Primitive("directory-file-name")
  public static String withoutSlash(String directory) {
    int end = directory.length();
    while (end > 1 && directory.charAt(end - 1) == '/' && !directory.equals("//")) {
      end--;
    }
    return directory.substring(0, end);
  }

  /** Return t if NAME ends in a slash. */
  @Primitive("directory-name-p")
  static boolean isDirectoryName(String name) {
    return name.endsWith("/");
  }

  /** Join DIRECTORY and COMPONENTS with slashes, leaving out those that are nil or empty. */
  @Primitive("file-name-concat")
  static String concat(@Nullable String directory, Object... components) {
    String joined = directory == null ? "" : directory;
    for (Object component : components) {
      String part = component == NIL ? "" : LispString.from(component).toString();
      if (!part.isEmpty()) {
        joined = joined.isEmpty() ? part : withSlash(joined) + part;
      }
    }
    return joined;
  }

  /** Removes empty and "." parts from an absolute name, and each ".." with the part before it. */
  static String normalize(String absolute) {
    StringBuilder result = new StringBuilder();
    for (String part : absolute.split("/", -1)) {
      int parent = result.lastIndexOf("/");
      if (part.equals("..") && parent >= 0) {
        result.setLength(parent);
      } else if (!part.isEmpty() && !part.equals(".")) {
        result.append('/').append(part);
      }
    }
    if (result.length() == 0 || absolute.endsWith("/")) {
      result.append('/');
    }
    // POSIX lets exactly two leading slashes mean something else than one.
    return absolute.startsWith("//") && !absolute.startsWith("///")
        ? "/" + result
        : result.toString();
  }
}
