package org.jelisp.builtins.files;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static org.jelisp.data.Symbol.NIL;
import static org.jelisp.data.Symbol.T;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.jelisp.data.LispString;
import org.jelisp.data.errors.Signals;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.Opt;
import org.jelisp.eval.Primitive;

/** Copies, renames, links and deletes files. */
public final class FileOperations {
  private final Interpreter lisp;
  private final FileAccess files;

  public FileOperations(Interpreter lisp) {
    this.lisp = lisp;
    this.files = lisp.part(FileAccess.class);
  }

  /** Delete FILENAME if it exists. There is no trash, so TRASH is ignored. */
  @Primitive("delete-file")
  void delete(String filename, @Opt Object trash) {
    Path path = files.forWriting(filename);
    if (Files.isDirectory(path, NOFOLLOW_LINKS)) {
      throw Signals.of("file-error", "Removing old name: is a directory", filename);
    }
    try {
      Files.deleteIfExists(path);
    } catch (IOException e) {
      throw FileErrors.signal("Removing old name", e, files.absolute(filename));
    }
  }

  /**
   * Copy FILE to NEWNAME, or into it if that ends in a slash. OK-IF-ALREADY-EXISTS lets it replace
   * a file. KEEP-TIME, PRESERVE-UID-GID and PRESERVE-PERMISSIONS copy those attributes too.
   */
  @Primitive("copy-file")
  void copy(
      String file,
      String newname,
      @Opt Object okIfAlreadyExists,
      boolean keepTime,
      boolean preserveUidGid,
      boolean preservePermissions) {
    String from = files.absolute(file);
    String to = destination(file, newname);
    Path source = files.forReading(from);
    Path target = files.forWriting(to);
    if (Files.isDirectory(source)) {
      throw Signals.of("file-error", "Non-regular file", "Is a directory", from);
    }
    try (InputStream input = Files.newInputStream(source)) {
      boolean replacing = confirmReplacing(to, okIfAlreadyExists);
      if (Files.exists(target) && Files.isSameFile(source, target)) {
        throw Signals.of("file-error", "Input and output files are the same", "Success", from, to);
      }
      int mode = FileModes.modeOf(source);
      try (OutputStream output = Files.newOutputStream(target)) {
        if (preservePermissions || !replacing) {
          long allowed = preservePermissions ? -1 : lisp.part(FileModes.class).defaultModes();
          FileModes.setMode(target, mode & (int) allowed);
        }
        input.transferTo(output);
      } catch (IOException e) {
        throw FileErrors.signal("Opening output file", e, to);
      }
      if (keepTime) {
        Files.setLastModifiedTime(target, Files.getLastModifiedTime(source));
      }
      if (preserveUidGid) {
        copyOwner(source, target);
      }
    } catch (IOException e) {
      throw FileErrors.signal("Opening input file", e, from);
    }
  }

  private static void copyOwner(Path source, Path target) {
    try {
      Files.setAttribute(target, "unix:gid", Files.getAttribute(source, "unix:gid"));
      Files.setAttribute(target, "unix:uid", Files.getAttribute(source, "unix:uid"));
    } catch (IOException expected) {
      // Only the superuser may give files away; for others the copy stays their own.
    }
  }

  /**
   * Rename FILE to NEWNAME, or move it into that if it ends in a slash. OK-IF-ALREADY-EXISTS lets
   * it replace a file.
   */
  @Primitive("rename-file")
  void rename(String file, String newname, @Opt Object okIfAlreadyExists) {
    String from = files.absolute(file);
    String to = destination(FileNames.withoutSlash(file), newname);
    Path source = files.forWriting(from);
    Path target = files.forWriting(to);
    confirmReplacing(to, okIfAlreadyExists);
    try {
      try {
        Files.move(source, target, StandardCopyOption.ATOMIC_MOVE);
      } catch (AtomicMoveNotSupportedException acrossDevices) {
        if (Files.isDirectory(source, NOFOLLOW_LINKS)) {
          lisp.call("copy-directory", LispString.of(from), LispString.of(to), T);
          lisp.call("delete-directory", LispString.of(from), T);
        } else {
          Files.move(source, target, StandardCopyOption.REPLACE_EXISTING);
        }
      }
    } catch (IOException e) {
      throw FileErrors.signal("Renaming", e, from, to);
    }
  }

  /** Make NEWNAME a hard link to FILE. OK-IF-ALREADY-EXISTS lets it replace a file. */
  @Primitive("add-name-to-file")
  void link(String file, String newname, @Opt Object okIfAlreadyExists) {
    String to = destination(file, newname);
    Path source = files.forWriting(file);
    try {
      if (!Files.exists(source, NOFOLLOW_LINKS) || !confirmReplacing(to, okIfAlreadyExists)) {
        Files.createLink(files.forWriting(to), source);
      } else if (!Files.isSameFile(source, files.forWriting(to))) {
        delete(to, NIL);
        Files.createLink(files.forWriting(to), source);
      }
    } catch (IOException e) {
      throw FileErrors.signal("Adding new name", e, files.absolute(file), to);
    }
  }

  /** Make LINKNAME a symbolic link to TARGET. OK-IF-ALREADY-EXISTS lets it replace a file. */
  @Primitive("make-symbolic-link")
  void symbolicLink(String target, String linkname, @Opt Object okIfAlreadyExists) {
    FileAccess.checkName(target);
    String name = destination(target, linkname);
    Path link = files.forWriting(name);
    if (confirmReplacing(name, okIfAlreadyExists)) {
      delete(name, NIL);
    }
    try {
      Files.createSymbolicLink(link, FileAccess.pathAsWritten(target));
    } catch (IOException e) {
      throw FileErrors.signal("Making symbolic link", e, target, name);
    }
  }

  private String destination(String file, String newname) {
    return files.absolute(newname.endsWith("/") ? newname + FileNames.lastPart(file) : newname);
  }

  /**
   * Tells whether the file exists, and signals if it may not be replaced. A number means to ask.
   */
  private boolean confirmReplacing(String name, Object permission) {
    if (!Files.exists(files.forWriting(name), NOFOLLOW_LINKS)) {
      return false;
    }
    Object answer =
        permission instanceof Long
            ? lisp.call(
                "yes-or-no-p", LispString.of("File " + name + " already exists; replace it? "))
            : permission;
    if (answer == NIL) {
      throw Signals.of("file-already-exists", "File already exists", name);
    }
    return true;
  }
}
