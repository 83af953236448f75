package org.jelisp.inspect.setup;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jelisp.builtins.files.FileAccess;
import org.jelisp.builtins.files.FileNames;
import org.jspecify.annotations.Nullable;

/** A directory, by its absolute name without a slash, and the names in it in order. */
record Folder(String path, List<String> entries) {
  /** A directory that cannot be read is empty, as it is for `load'. */
  static Folder read(String path) {
    List<String> entries = new ArrayList<>();
    try (DirectoryStream<Path> stream = Files.newDirectoryStream(FileAccess.pathOf(path))) {
      stream.forEach(entry -> entries.add(FileNames.lastPart(FileAccess.nameOf(entry))));
    } catch (IOException | DirectoryIteratorException unreadable) {
      entries.clear();
    }
    Collections.sort(entries);
    return new Folder(FileNames.withoutSlash(path), entries);
  }

  /** Returns the name by which a file is loaded, or null if it is no Lisp source. */
  static @Nullable String libraryName(String file) {
    int suffix = file.endsWith(".el") ? 3 : file.endsWith(".el.gz") ? 6 : 0;
    return suffix == 0 || file.startsWith(".") ? null : file.substring(0, file.length() - suffix);
  }

  String name() {
    return FileNames.lastPart(path);
  }

  String resolve(String entry) {
    return FileNames.withSlash(path) + entry;
  }

  boolean hasLisp() {
    return entries.stream().anyMatch(entry -> libraryName(entry) != null);
  }

  boolean hasLibrary(String name) {
    return entries.contains(name + ".el") || entries.contains(name + ".el.gz");
  }

  /** Returns the absolute names of the directories in it that are not hidden. */
  List<String> subfolders() {
    return entries.stream()
        .filter(entry -> !entry.startsWith(".") && libraryName(entry) == null)
        .map(this::resolve)
        .filter(entry -> Files.isDirectory(FileAccess.pathOf(entry)))
        .toList();
  }
}
