package org.jelisp.custom.disk;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;

/**
 * Finds out which files have an ACL. Java cannot read a POSIX ACL, but POSIX has {@code ls} mark
 * the mode of such a file.
 */
final class AclMarks {
  private static final int MODE_LENGTH = "-rw-r--r--".length();

  private AclMarks() {}

  /**
   * Tells whether a copy surely has the ACL of its original. It may have inherited one from its
   * directory instead, and only on Linux does Java copy one at all.
   */
  static boolean agree(Path original, Path copy) {
    List<Character> marks = marks(original, copy);
    return marks.size() == 2
        && marks.get(0).equals(marks.get(1))
        && (marks.get(0) == ' ' || "Linux".equals(System.getProperty("os.name")));
  }

  /** Returns the marks of the files that {@code ls} could list, in any order. */
  private static List<Character> marks(Path one, Path other) {
    ProcessBuilder ls = new ProcessBuilder("ls", "-ldnq", one.toString(), other.toString());
    try (InputStream listing =
        ls.redirectError(ProcessBuilder.Redirect.DISCARD).start().getInputStream()) {
      return new String(listing.readAllBytes(), StandardCharsets.ISO_8859_1)
          .lines()
          .filter(line -> line.length() > MODE_LENGTH)
          .map(line -> line.charAt(MODE_LENGTH))
          .toList();
    } catch (IOException cannotRun) {
      return List.of();
    }
  }
}
