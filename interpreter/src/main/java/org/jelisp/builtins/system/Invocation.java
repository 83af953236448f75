package org.jelisp.builtins.system;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jelisp.builtins.coding.Utf8;
import org.jelisp.builtins.files.FileAccess;
import org.jelisp.builtins.files.FileNames;

/**
 * The arguments and working directory of the process. Java decodes them by the locale, so where
 * that has lost something they are fetched again from Linux.
 */
public final class Invocation {
  private static final char UNDECODED = '\uFFFD';

  private Invocation() {}

  public static List<String> arguments(String[] decoded) {
    if (String.join("", decoded).indexOf(UNDECODED) < 0) {
      return List.of(decoded);
    }
    try {
      byte[] bytes = Files.readAllBytes(Path.of("/proc/self/cmdline"));
      List<String> words = List.of(Utf8.decode(bytes).split("\0", -1));
      int end = words.size() - 1;
      return end > decoded.length ? words.subList(end - decoded.length, end) : List.of(decoded);
    } catch (IOException notLinux) {
      return List.of(decoded);
    }
  }

  /** Returns the working directory, with a slash at its end. */
  public static String directory() {
    String decoded = FileNames.withSlash(System.getProperty("user.dir"));
    if (decoded.indexOf(UNDECODED) < 0) {
      return decoded;
    }
    try {
      return FileNames.withSlash(
          FileAccess.nameOf(Files.readSymbolicLink(Path.of("/proc/self/cwd"))));
    } catch (IOException notLinux) {
      return decoded;
    }
  }
}
