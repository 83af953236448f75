package org.jelisp.custom.file;

import java.nio.file.Path;
import org.jelisp.builtins.files.FileAccess;

/** Names the files that a save puts beside the custom file. */
final class Siblings {
  private Siblings() {}

  static Path backup(Path file) {
    return FileAccess.pathOf(FileAccess.nameOf(file) + "~");
  }

  /** Returns .FILE.EXTENSION, for a file that lasts only as long as the save. */
  static Path hidden(Path file, String extension) {
    String name = FileAccess.nameOf(file);
    int base = name.lastIndexOf('/') + 1;
    return FileAccess.pathOf(
        name.substring(0, base) + "." + name.substring(base) + "." + extension);
  }
}
