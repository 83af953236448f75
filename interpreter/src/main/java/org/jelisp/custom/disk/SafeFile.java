package org.jelisp.custom.disk;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.jelisp.builtins.files.FileAccess;
import org.jelisp.builtins.files.FileErrors;
import org.jelisp.builtins.files.TextFile;
import org.jelisp.eval.Interpreter;

/**
 * A user's file, changed with the guarantees of docs/saving.md: savers take turns, Emacs's lock is
 * heeded, the old content is kept as FILE~, and the file keeps all but its content. Callers decide
 * whether Lisp code may reach it.
 */
public final class SafeFile {
  private static final int MAX_LINKS = 40;

  private final Interpreter lisp;
  private final Path name;

  public SafeFile(Interpreter lisp, Path name) {
    this.lisp = lisp;
    this.name = name.toAbsolutePath();
  }

  /** Has all saves of an interpreter go ahead even where Emacs has locked the file. */
  public static void overrideEmacsLocks(Interpreter lisp) {
    EmacsLock.override(lisp);
  }

  /** Returns the content, which is empty if there is no such file. */
  public byte[] read() throws IOException {
    if (Files.notExists(name)) {
      return new byte[0];
    }
    if (Files.exists(name) && !Files.isRegularFile(name)) {
      throw failure("Not a regular file");
    }
    if (Files.size(name) > TextFile.MAX_BYTES) {
      throw failure("File too large");
    }
    return Files.readAllBytes(name);
  }

  /**
   * Replaces the content, or signals a {@code file-error} and changes nothing. One such error is
   * that the file no longer holds {@code expected}, from which the caller made the new content.
   */
  public void replace(byte[] expected, byte[] content) {
    String action = "Cannot write file";
    update(
        action,
        found -> {
          if (!Arrays.equals(found, expected)) {
            throw FileErrors.signal(
                action, failure("It has changed since it was read"), FileAccess.nameOf(name));
          }
          return content;
        });
  }

  /**
   * Replaces the content by what {@code edit} makes of it while no other saver runs, or signals a
   * {@code file-error} that begins with {@code action}.
   */
  public void update(String action, UnaryOperator<byte[]> edit) {
    try {
      Path file = target();
      Path directory = file.getParent();
      if (directory == null) {
        throw failure("Not a regular file");
      }
      if (!Files.isDirectory(directory)) {
        Files.createDirectories(directory);
      }
      SaveLock.holding(file, () -> write(file, edit));
    } catch (IOException failure) {
      throw FileErrors.signal(action, failure, FileAccess.nameOf(name));
    }
  }

  private void write(Path file, UnaryOperator<byte[]> edit) throws IOException {
    byte[] old = read();
    byte[] edited = edit.apply(old);
    if (Arrays.equals(old, edited)) {
      return;
    }
    if (edited.length > TextFile.MAX_BYTES) {
      throw failure("It would be larger than the limit of 64 MB");
    }
    if (Files.exists(file) && !Files.isWritable(file)) {
      throw new AccessDeniedException(file.toString());
    }
    EmacsLock.requireNone(lisp, file);
    Replacement.run(file, old, edited);
  }

  /** Returns the file that the name leads to through symbolic links. It need not exist. */
  private Path target() throws IOException {
    Path path = name;
    for (int links = 0; Files.isSymbolicLink(path); links++) {
      if (links == MAX_LINKS) {
        throw failure("Too many levels of symbolic links");
      }
      path = path.resolveSibling(Files.readSymbolicLink(path));
    }
    return Files.exists(path) ? path.toRealPath() : path;
  }

  private IOException failure(String reason) {
    return new FileSystemException(name.toString(), null, reason);
  }
}
