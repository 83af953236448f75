package org.jelisp.builtins.files;

import java.net.URI;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The file systems other than the disk, such as jars, whose paths the host has handed over. Lisp
 * knows each as a directory named after its URI: /jar:file:/opt/app.jar!/lisp/a.el.
 */
final class Mounts {
  private final Map<String, Path> roots = new HashMap<>();

  static String nameOf(Path path) {
    Path absolute = path.toAbsolutePath().normalize();
    StringBuilder name = new StringBuilder(nameOfRoot(absolute));
    for (Path part : absolute) {
      name.append('/').append(part);
    }
    return FileNames.withoutSlash(name.toString());
  }

  private static String nameOfRoot(Path absolute) {
    URI root = Objects.requireNonNull(absolute.getRoot()).toUri();
    String name = "/" + root.getScheme() + ":" + root.getSchemeSpecificPart();
    return FileNames.withoutSlash(FileNames.normalize(name));
  }

  void add(Path path) {
    Path absolute = path.toAbsolutePath();
    roots.put(nameOfRoot(absolute) + "/", Objects.requireNonNull(absolute.getRoot()));
  }

  /** Returns the name of the innermost mount that holds an expanded name, if one does. */
  @Nullable String holding(String name) {
    return roots.keySet().stream()
        .filter(FileNames.withSlash(name)::startsWith)
        .max(Comparator.comparing(String::length))
        .orElse(null);
  }

  /** Returns null if the file system is closed, or can have no file of this name. */
  @Nullable Path resolve(String mount, String name) {
    Path path = Objects.requireNonNull(roots.get(mount));
    if (!path.getFileSystem().isOpen()) {
      return null;
    }
    try {
      path = path.resolve(FileNames.withSlash(name).substring(mount.length()));
    } catch (InvalidPathException impossible) {
      return null;
    }
    // A zip file takes a backslash for a slash, by which "..\\" would lead out of a trusted folder.
    return nameOf(path).equals(FileNames.withoutSlash(name)) ? path : null;
  }
}
