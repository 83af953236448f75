package org.jelisp.custom.disk;

import java.nio.file.Path;
import org.jelisp.builtins.files.FileAccess;

/** Names the files that belong beside a user's file. */
final class Siblings {
  private Siblings() {}

  static Path backup(Path file) {
    return around("", file, "~");
  }

  static Path emacsLock(Path file) {
    return around(".#", file, "");
  }

  /** Returns .FILE.EXTENSION, for what lasts only as long as the save. */
  static Path hidden(Path file, String extension) {
    return around(".", file, "." + extension);
  }

  private static Path around(String prefix, Path file, String suffix) {
    if (!FileAccess.isOnDisk(file)) {
      return file.resolveSibling(prefix + file.getFileName() + suffix);
    }
    String name = FileAccess.nameOf(file);
    int base = name.lastIndexOf('/') + 1;
    return FileAccess.pathOf(name.substring(0, base) + prefix + name.substring(base) + suffix);
  }
}
